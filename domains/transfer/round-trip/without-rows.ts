import type { StoredProduct, StoredVariant, VariantDraft } from '../drafts.ts';
import type { Plan } from '../saving/to-save.ts';

/** The plan to update a product, with nothing of what these rows say. */
export function withoutRows({ draft, pairs: paired }: Plan, stored: StoredProduct, rows: ReadonlySet<unknown>): Plan {
  const pairs = new Map<VariantDraft, StoredVariant>();
  const variants = draft.variants.flatMap((read) => {
    const before = paired.get(read);
    const isHeld = rows.has(read.place.row);
    // With no fields, it is still counted as unchanged.
    const variant = isHeld ? { place: read.place, fields: {}, leftovers: new Map() } : read;
    if (before) pairs.set(variant, before);
    return before || !isHeld ? [variant] : [];
  });

  const keepsOwn = rows.has(draft.place.row);
  const attached = draft.attached && {
    product: keepsOwn ? [] : draft.attached.product,
    variants: new Map([...draft.attached.variants].filter(([row]) => !rows.has(row))),
  };
  const own = keepsOwn && {
    identity: { ...draft.identity, slug: stored.slug },
    fields: {},
    categories: undefined,
    properties: undefined,
    leftovers: new Map(),
  };
  return { stored, pairs, draft: { ...draft, ...own, variants, attached, leftoverHeaders: new Set() } };
}
