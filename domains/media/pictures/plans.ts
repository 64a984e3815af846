import type { MediaRow } from '../entities.ts';
import type { Settings } from '../settings.ts';
import { type Format, formatOf } from './formats.ts';

/** The renditions that anyone may ask for. */
export type Offer = Pick<Settings, 'widths' | 'crops' | 'formats'>;

export type Picture = Pick<MediaRow, 'width' | 'height' | 'contentType'>;
type Focused = Picture & Pick<MediaRow, 'focalPoint'>;

/** The largest part of a picture that has a ratio. It spans one side, so a single number places it. */
export interface Region {
  readonly ratio: string;
  readonly width: number;
  readonly height: number;
  /** From 0, at the top or left edge, to 100, at the opposite one. */
  readonly position: number;
}

/** What a rendition is made by. Its name says all of this, so the bytes behind a URL never change. */
export interface Plan {
  readonly format: Format;
  /** Missing for the full size. */
  readonly width?: number;
  readonly region?: Region | undefined;
}

export const fullSizeOf = ({ contentType }: Picture): Plan => ({ format: formatOf(contentType) });

export function nameOf({ format, width, region }: Plan): string {
  return `${region ? `${region.ratio}-${region.position}-` : ''}${width ?? 'full'}.${format}`;
}

/** Rising, and never past the picture's own width. */
export function widthsOf(ownWidth: number, { widths }: Offer): number[] {
  return [...new Set(widths.map((width) => Math.min(width, ownWidth)))].sort((a, b) => a - b);
}

export function cropOf(picture: Focused, ratio: string): Region {
  const [across = 1, down = 1] = ratio.split('x').map(Number);
  const fit = (side: number, wanted: number) => Math.max(1, Math.min(side, Math.round(wanted)));
  const width = fit(picture.width, (picture.height * across) / down);
  const height = fit(picture.height, (picture.width * down) / across);
  const [side, kept, focus] =
    width < picture.width
      ? [picture.width, width, picture.focalPoint.x]
      : [picture.height, height, picture.focalPoint.y];
  const share = side === kept ? 0.5 : (focus * side - kept / 2) / (side - kept);
  return { ratio, width, height, position: Math.round(100 * Math.max(0, Math.min(1, share))) };
}

const namePattern =
  /^(?:full|(?:(?<ratio>\d{1,3}x\d{1,3})-(?<position>\d{1,3})-)?(?<width>[1-9]\d{0,4}))\.(?<extension>[a-z]{3,4})$/;

export const isRenditionName = (name: string): boolean => namePattern.test(name);

/** The plan that answers to a name, if the offer has one. `isMoved` says that the name places its crop elsewhere. */
export function planFor(name: string, picture: Focused, offer: Offer): (Plan & { isMoved?: boolean }) | undefined {
  const full = fullSizeOf(picture);
  if (name === nameOf(full)) return full;

  const { ratio, position, width, extension } = namePattern.exec(name)?.groups ?? {};
  const format = offer.formats.find((offered) => offered === extension);
  if (!format || !width || (ratio && !offer.crops.includes(ratio))) return undefined;
  const region = ratio ? cropOf(picture, ratio) : undefined;
  const ownWidth = (region ?? picture).width;
  const asked = Number(width);
  if (!offer.widths.includes(asked) && !widthsOf(ownWidth, offer).includes(asked)) return undefined;
  return { format, region, width: Math.min(asked, ownWidth), isMoved: region && position !== String(region.position) };
}
