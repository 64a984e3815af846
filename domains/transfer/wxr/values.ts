import { unescape as percentDecoded } from 'node:querystring';
import { decodeHTML } from 'entities/decode';
import { sanitizeHtml } from 'shelfline';
import { maxSlugLength } from 'shelfline/contracts';

/** WordPress stores titles, names and excerpts as HTML. This gives their words, on one line. */
export function plainText(html: string): string {
  const bare = sanitizeHtml(html)
    .replace(/<\/?(p|br|div|li|h\d|td|th|dt|dd|blockquote|figcaption)\b[^>]*>/g, ' ')
    .replace(/<[^>]*>/g, '');
  return decodeHTML(bare)
    .replace(/[\p{Cc}\u2028\u2029 ]+/gu, ' ')
    .trim();
}

export const shortened = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$|\s+$/, '')}…` : text;

export const decodedSlug = (stored: string) => percentDecoded(stored).toLowerCase().normalize('NFC');

/** WordPress allows more in a slug, such as emoji. It is empty if nothing is left. */
export function slugOf(stored: string): string {
  const parts = decodedSlug(stored)
    .slice(0, maxSlugLength)
    .replace(/['’]|\p{Variation_Selector}/gu, '')
    .split(/[^\p{L}\p{M}\p{N}_-]+/u);
  const trimmed = parts.length > 1 ? parts.map((part) => part.replace(/^-+|-+$/g, '')) : parts;
  return trimmed.filter(Boolean).join('-').normalize('NFC');
}

/** The same for every spelling of a page's address: with either scheme, `www.`, a last slash or a tracking parameter. */
export function addressOf(url: URL): string {
  const id = url.searchParams.get('p');
  const path = decodedSlug(url.pathname).replace(/\/(index\.php)?$/, '');
  return `${url.host.replace(/^www\./, '')}${path}${id ? `?p=${id}` : ''}`;
}

/** A clock's reading, such as `2030-01-31 09:00:00`, as if it were in UTC. WordPress writes zeros for none. */
export function clockTime(text: string): number | undefined {
  if (/^(0000-|-0001-|$)/.test(text)) return undefined;
  const [, day, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?)Z?)?$/.exec(text) ?? [];
  const ms = Date.parse(`${day}T${time}Z`);
  return new Date(ms).toJSON()?.startsWith(`${day}`) ? ms : Number.NaN;
}
