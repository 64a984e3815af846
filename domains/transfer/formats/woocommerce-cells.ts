import { decodeHTMLStrict } from 'entities/decode';
import type { RawRow } from '../reading/csv.ts';

/** Removes the apostrophe that keeps a spreadsheet from running a cell as a formula. */
export function unguarded(row: RawRow): RawRow {
  if (!row.cells.some((cell) => cell.startsWith("'"))) return row;
  return { ...row, cells: row.cells.map((cell) => cell.replace(/^'(?=[=+\-@\t\r])/, '')) };
}

/** WordPress stores names as HTML: `Salt &amp; Pepper`. */
export const plainName = (text: string) => (text.includes('&') ? decodeHTMLStrict(text) : text);

export const withCommas = (text: string) => text.replaceAll('\\,', ',');

/** A comma belongs to an item when it has a backslash before it, or when the item stands in quotes. */
export function splitList(text: string | null): string[] {
  const items = [...(text ?? '').matchAll(/\s*"([^",]*,[^"]*)"\s*(?=,|$)|(?:\\,|[^,])+|,/g)];
  const texts = items.flatMap(([item, inQuotes]) => (item === ',' ? [] : withCommas(inQuotes ?? item).trim()));
  return [...new Set(texts)].filter(Boolean);
}

/** A comma inside a URL, as in `/w_300,h_200/a.jpg`, neither ends a file's name nor has a space or a URL after it. */
export function splitUrls(text: string | null): string[] {
  const inside = /(?<!\\|\.[a-z]{3,4}),(?![\s,]|https?:|\/|$)/gi;
  return splitList(text?.includes('://') ? text.replace(inside, '\\,') : text);
}

/**
 * The export parts levels with ` > `, so beside that a `>` without its spaces belongs to a name.
 * So does one that starts a name, as in `Storage > > 1 TB`.
 */
export function splitPath(path: string): string[] {
  const levels = /\s>\s/.test(path) ? path.split(/\s>(?:\s|$)/) : path.split(/(?<=[^>])>/);
  return levels.map((level) => plainName(level).trim());
}

/**
 * `\n` is a line break, and `\\n` is how the export spells a backslash before an n.
 * The export leaves the CR of a CRLF bare, and editors turn that into a line break of their own.
 */
export const withLineBreaks = (text: string) =>
  text.replace(/\\\\n|(?:\r\n?|\n)?\\n/g, (found) => (found === '\\\\n' ? '\\n' : '\n'));

const flags = new Set(['virtual', 'downloadable']);

/** The row's type without its flags, or nothing if it states none. */
export function typeOf(text: string): string | undefined {
  const types = splitList(text.toLowerCase()).filter((word) => !flags.has(word));
  return types.find((type) => type === 'variation' || type === 'variable') ?? types[0];
}
