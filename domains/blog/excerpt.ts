import { hash } from 'node:crypto';
import { createRequire } from 'node:module';
import type * as Entities from 'entities/decode';
import type { PostRow } from './entities.ts';

const maxLength = 200;
/** A segmenter needs to see past the cut to know where a word ends. */
const lookAhead = 40;
const maxFormerExcerpts = 50;

const unread = new Set('audio caption figcaption iframe pre rp rt script style video'.split(' '));
const inline = new Set(
  'a abbr b bdi bdo cite code data del dfn em i ins kbd mark q rb rp rt rtc ruby s samp small span strong sub sup time u var wbr'.split(
    ' ',
  ),
);

let entities: typeof Entities | undefined;
const segmenters: Partial<Record<'word' | 'grapheme', Intl.Segmenter>> = {};

function decoded(text: string): string {
  if (!text.includes('&')) return text;
  entities ??= createRequire(import.meta.url)('entities/decode') as typeof Entities;
  return entities.decodeHTML(text);
}

/** Stored HTML is sanitised, so its elements are closed and a `>` always ends a tag. Only its start is read. */
function openingOf(html: string, length: number): string {
  let text = '';
  let unreadDepth = 0;
  for (const [token, slash, name] of html.matchAll(/<(\/?)([a-z][a-z\d]*)[^>]*>|[^<]+/g)) {
    if (name && unread.has(name)) unreadDepth = Math.max(0, unreadDepth + (slash ? -1 : 1));
    if (unreadDepth > 0 || (name && inline.has(name))) continue;
    text = (text + (name ? ' ' : decoded(token))).replace(/\s+/g, ' ').trimStart();
    if (text.length > length) break;
  }
  return text.slice(0, length).trimEnd();
}

function boundaryIn(text: string, granularity: keyof typeof segmenters): number {
  segmenters[granularity] ??= new Intl.Segmenter('en', { granularity });
  return segmenters[granularity].segment(text).containing(maxLength - 1)?.index ?? 0;
}

/** The content's first words as plain text, without captions and blocks of code. Null if it has none. */
export function makeExcerpt(content: string | null): string | null {
  const text = openingOf(content ?? '', maxLength + lookAhead);
  if (text.length <= maxLength) return text || null;
  const space = text.lastIndexOf(' ', maxLength - 1);
  const word = space > maxLength - 20 ? space : boundaryIn(text, 'word');
  const end = word > maxLength / 4 ? word : boundaryIn(text, 'grapheme');
  return `${text.slice(0, end).replace(/[\s,;:.…、，。\p{Pd}\p{Ps}]+$/u, '')}…`;
}

const fingerprintOf = (text: string) => hash('sha1', text, 'base64url').slice(0, 12);

type Stored = Pick<PostRow, 'content' | 'excerpt' | 'formerExcerpts'>;

/** What to store of the excerpt in a write. A made one that is only sent back stays made, even from an outdated copy. */
export function excerptToStore(sent: string | null | undefined, stored: Stored): string | null {
  if (sent === undefined || sent === stored.excerpt) return stored.excerpt;
  if (!sent || sent === makeExcerpt(stored.content)) return null;
  return stored.formerExcerpts.includes(fingerprintOf(sent)) ? null : sent;
}

/** The fingerprints to keep once this content is replaced. */
export function formerExcerptsAfter({ content, excerpt, formerExcerpts }: Stored): string[] {
  const made = excerpt === null && makeExcerpt(content);
  return made ? [...new Set([fingerprintOf(made), ...formerExcerpts])].slice(0, maxFormerExcerpts) : formerExcerpts;
}
