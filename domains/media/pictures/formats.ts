import { invalid } from 'shelfline/contracts';

/** By the extension that a URL has. */
export const contentTypes = {
  jpg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  avif: 'image/avif',
  gif: 'image/gif',
} as const;
export type Format = keyof typeof contentTypes;

const formats = Object.keys(contentTypes) as Format[];

/** The longest side that WebP can hold. */
export const maxSide = 16_383;

export const formatOf = (contentType: string): Format =>
  formats.find((format) => contentTypes[format] === contentType) ?? 'jpg';

export const contentTypeOf = (name: string): string =>
  contentTypes[formats.find((format) => name.endsWith(`.${format}`)) ?? 'jpg'];

/** How much of a file's start `identify` looks at. */
export const headBytes = 4096;

const signatures: Readonly<Record<Format, RegExp>> = {
  jpg: /^\xff\xd8\xff/,
  png: /^\x89PNG\r\n/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^\0\0\0.ftyp(.{4}){0,12}?avi[fs]/s,
  gif: /^GIF8[79]a/,
};

const others: readonly (readonly [string, RegExp])[] = [
  ['HEIC', /^\0\0\0.ftyp(he[iv][cxms]|m[is]f1)/s],
  ['Canon RAW', /^\0\0\0.ftypcrx/s],
  ['QuickTime', /^\0\0\0.ftypqt/s],
  ['MP4', /^\0\0\0.ftyp/s],
  ['PDF', /^%PDF-/],
  ['PostScript', /^(%!PS|\xc5\xd0\xd3\xc6)/],
  ['TIFF', /^(II[*+]\0|MM\0[*+])/],
  ['BMP', /^BM.{4}\0{4}/s],
  ['Photoshop', /^8BPS/],
  ['JPEG XL', /^(\xff\n|\0\0\0\fJXL )/],
  ['JPEG 2000', /^\0\0\0\fjP {2}/],
  ['ICO', /^\0\0[^\0]\0[^\0]\0/],
  ['ZIP', /^PK[^ -~]{2}/],
  ['HTML', /^(\xef\xbb\xbf)?\s*<(!doctype html|html|head|body)\b/i],
  ['SVG', /^(\xef\xbb\xbf)?\s*(?=<).*<(\w+:)?svg[\s>/]/is],
  ['XML', /^(\xef\xbb\xbf)?\s*<\?xml/],
  ['JSON', /^\s*(\{\s*["}]|\[\s*[{"\]])/],
];

/** Judges a file by its first bytes, so that no other kind of file reaches a decoder. */
export function identify(start: Buffer): Format {
  if (start.length === 0) throw invalid('The file is empty. Send a JPEG, PNG, WebP, AVIF or GIF picture.');
  const head = start.toString('latin1', 0, headBytes);
  const format = formats.find((candidate) => signatures[candidate].test(head));
  if (format) return format;
  const [kind] = others.find(([, signature]) => signature.test(head)) ?? [];
  if (kind) throw invalid(`The file's format is ${kind}. Send a JPEG, PNG, WebP, AVIF or GIF picture.`);
  if (/^[\t\n\r -\xff]+$/.test(head))
    throw invalid('The file is plain text. Send a JPEG, PNG, WebP, AVIF or GIF picture.');
  throw invalid('The file is of no known format. Send a JPEG, PNG, WebP, AVIF or GIF picture.');
}
