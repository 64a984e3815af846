import type { FieldDescription, Sale, Seo } from 'shelfline/contracts';

// A field's value comes as `unknown`. These read it as what a widget needs.

export interface Picture {
  readonly url: string;
  readonly alt: string | null;
  /** These are known of a picture from the library. */
  readonly width?: number;
  readonly height?: number;
  readonly srcset?: string;
  readonly placeholder?: string;
}

/** In fractions of a picture's width and height. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isBlank = (value: unknown) =>
  value === undefined ||
  value === null ||
  value === '' ||
  (typeof value === 'object' && Object.keys(value).length === 0);

export const asText = (value: unknown) => String(value ?? '');

export const asTexts = (value: unknown): string[] => [value ?? []].flat().map(asText).filter(Boolean);

export const holdsPictures = ({ widget }: FieldDescription) => widget === 'images' || widget === 'image';

export const asPictures = (value: unknown): Picture[] =>
  [value]
    .flat()
    .filter(isObject)
    .map(({ url, alt, ...rest }) => ({ url: asText(url), alt: typeof alt === 'string' ? alt : null, ...rest }));

export function asPoint(value: unknown): Point {
  const { x = 0.5, y = 0.5 } = isObject(value) ? value : {};
  return { x: Number(x), y: Number(y) };
}

export function asSale(value: unknown): Sale {
  const { price, startsAt, endsAt } = isObject(value) ? value : {};
  return { price: asText(price), startsAt: asText(startsAt) || null, endsAt: asText(endsAt) || null };
}

export function asSeo(value: unknown): Seo {
  const { title, description } = isObject(value) ? value : {};
  return { title: asText(title) || null, description: asText(description) || null };
}

export function asPairs(value: unknown): [name: string, value: string][] {
  const entries: unknown[][] = Array.isArray(value) ? value : Object.entries(isObject(value) ? value : {});
  return entries.map(([name, text]) => [asText(name), asText(text)]);
}
