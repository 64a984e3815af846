/** XML 1.0 has no way to write these, not even as references. */
const forbidden = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const escapes: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  '\r': '&#13;',
};

export const escaped = (text: string): string =>
  text.replace(forbidden, '').replace(/[&<>"'\r]/g, (character) => escapes[character] ?? '');

type Attributes = Readonly<Record<string, string>>;

export const attributesOf = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join('');

/** An element that holds text, or nothing at all if there is no text. */
export const element = (name: string, text: string | null | undefined, attributes?: Attributes): string =>
  text ? `<${name}${attributes ? attributesOf(attributes) : ''}>${escaped(text)}</${name}>` : '';

export const emptyElement = (name: string, attributes: Attributes): string => `<${name}${attributesOf(attributes)}/>`;

/** The XML declaration, and the start tag of the root element. */
export const documentStart = (root: string, attributes: Attributes): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<${root}${attributesOf(attributes)}>\n`;
