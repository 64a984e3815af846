import { booleanOf } from '../reading/booleans.ts';
import { normalHeader } from '../reading/columns.ts';

export type Words<Value> = Readonly<Record<string, Value>>;

const words = <const Value>(value: Value, all: string): Words<Value> =>
  Object.fromEntries(all.split(', ').map((word) => [word, value]));

const yesOrNo = (yes: string, no: string) => ({ ...words(true, `yes, ${yes}`), ...words(false, `no, ${no}`) });

export const flags = yesOrNo('on, x', 'off');

export const statuses = {
  ...words('published', 'published, publish, active, live, enabled, visible, public, online, show, yes'),
  ...words(
    'draft',
    'draft, unpublished, inactive, hidden, disabled, invisible, not visible, private, offline, hide, no',
  ),
  ...words('archived', 'archived, discontinued'),
};

/** A column of visibility can tell where a product shows, as well as whether it does. */
export const visibilities: Words<{ status?: (typeof statuses)[string]; listed?: boolean }> = {
  ...Object.fromEntries(Object.entries(statuses).map(([word, status]) => [word, { status }])),
  ...words({ listed: true }, 'catalog search, catalog, search, listed'),
  unlisted: { listed: false },
  'not visible individually': { status: 'draft', listed: false },
};

export const hiding = yesOrNo('x, hidden, hide', 'visible, show');
export const enabling = yesOrNo('on, x, enabled, active', 'off, disabled, inactive');
export const backorders = yesOrNo('on, x, allow, notify, continue, 2', 'off, deny');
export const tracking = yesOrNo('on, x, tracked, product, variant, by product, by option', 'off, untracked, none');

export const availabilities = {
  ...words('available', 'in stock, available, unlimited, untracked, infinite, ∞, yes'),
  ...words('out', 'out of stock, sold out, unavailable, not available, no'),
  ...words('backorder', 'backorder, on backorder, preorder'),
};

/** `InStock`, `IN_STOCK` and `in stock` are one word. */
const squeezed = (text: string) => normalHeader(text).replace(/(?<=\p{L})[\s,_-]+/gu, '');

const meanings = new WeakMap<Words<unknown>, ReadonlyMap<string, unknown>>();

/** Where `yes` and `no` are among the words, so are their translations. */
export function meaningOf<Value>(text: string, known: Words<Value>): Value | undefined {
  const byWord = meanings.get(known) ?? new Map(Object.entries(known).map(([word, value]) => [squeezed(word), value]));
  meanings.set(known, byWord);
  const bare = text.replace(/(?<=^\d)[.,]0+$/, '');
  const flag = booleanOf(bare);
  return byWord.get(flag === undefined ? squeezed(bare) : flag ? 'yes' : 'no') as Value | undefined;
}
