import { Parser } from 'htmlparser2';
import { attributesOf } from './xml.ts';

const inline = new Set('a abbr b cite code del em font i ins kbd mark q s small span strong sub sup u'.split(' '));
const unread = new Set(['script', 'style', 'iframe']);

export function plainText(html: string | null): string {
  if (!html) return '';
  let text = '';
  let hidden = 0;
  const onTag = (depth: number) => (name: string) => {
    if (unread.has(name)) hidden += depth;
    if (!inline.has(name)) text += ' ';
  };
  const ontext = (piece: string) => {
    if (hidden === 0) text += piece;
  };
  new Parser({ onopentagname: onTag(1), onclosetag: onTag(-1), ontext }).end(html);
  return text.replace(/\s+/g, ' ').trim();
}

export const absolute = (url: string, base: string): string | undefined => URL.parse(url, base)?.href;

function resolved(attribute: string, value: string, base: string): string {
  const resolve = (url: string) => absolute(url, base) ?? url;
  if (['href', 'src', 'poster', 'cite'].includes(attribute)) return resolve(value);
  // A candidate is a URL, which may hold commas, and then perhaps a width or a density.
  return attribute === 'srcset'
    ? value.replace(/([^\s,](?:\S*[^\s,])?)(\s[^,]*)?/g, (_, url, size = '') => resolve(url) + size)
    : value;
}

/** Feed readers show HTML away from its page, and many of them ignore `xml:base`. */
export function withAbsoluteLinks(html: string, base: string): string {
  let result = '';
  let copied = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      const entries = Object.entries(attributes).map(([key, value]) => [key, resolved(key, value, base)] as const);
      if (entries.every(([key, value]) => value === attributes[key])) return;
      result += `${html.slice(copied, parser.startIndex)}<${name}${attributesOf(Object.fromEntries(entries))}>`;
      copied = parser.endIndex + 1;
    },
  });
  parser.end(html);
  return result + html.slice(copied);
}
