import type { Media } from 'shelfline/contracts';
import type { MediaRow } from './entities.ts';
import { cropOf, fullSizeOf, nameOf, type Offer, type Picture, type Region, widthsOf } from './pictures/plans.ts';

const root = '/api/v1/media/files/';

// The origin may end in a path, as a public URL behind a proxy does.
const ours = /^[^?#]*\/api\/v1\/media\/files\/([0-9a-f]{64})\/[^/?#]/;

/** The hash in one of our picture URLs, which may be relative or have any origin. */
export const hashIn = (url: string): string | undefined => ours.exec(url)?.[1];

export const fileUrl = (origin: string, hash: string, name: string): string => `${origin}${root}${hash}/${name}`;

/** Makes our relative URL absolute, or each of those in a `srcset`. */
export const withOrigin = (urls: string, origin: string): string => urls.split(root).join(origin + root);

type Row = Picture & Pick<MediaRow, 'hash'>;

function sourcesOf(row: Row, origin: string, offer: Offer, region?: Region) {
  const [format = 'webp'] = offer.formats;
  return widthsOf((region ?? row).width, offer).map((width) => ({
    width,
    url: fileUrl(origin, row.hash, nameOf({ width, format, region })),
  }));
}

const srcsetOf = (sources: ReturnType<typeof sourcesOf>) =>
  sources.map(({ url, width }) => `${url} ${width}w`).join(', ');

/** What it takes to show a picture. An empty origin gives relative URLs. `offer` is the domain's settings. */
export function pictureAt(
  row: Row & Pick<MediaRow, 'placeholder'>,
  origin: string,
  offer: Offer,
): Pick<Media, 'url' | 'width' | 'height' | 'srcset' | 'placeholder'> {
  const { hash, width, height, placeholder } = row;
  const url = fileUrl(origin, hash, nameOf(fullSizeOf(row)));
  return { url, width, height, srcset: srcsetOf(sourcesOf(row, origin, offer)), placeholder };
}

/** Each crop's `url` is its widest rendition. */
export function cropsAt(row: Row & Pick<MediaRow, 'focalPoint'>, origin: string, offer: Offer): Media['crops'] {
  const crops: Media['crops'] = {};
  for (const ratio of offer.crops) {
    const region = cropOf(row, ratio);
    const sources = sourcesOf(row, origin, offer, region);
    const { url = '', width = 0 } = sources.at(-1) ?? {};
    const height = Math.max(1, Math.round((region.height * width) / region.width));
    crops[ratio] = { url, width, height, srcset: srcsetOf(sources) };
  }
  return crops;
}
