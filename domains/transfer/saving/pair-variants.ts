import type { ProductDraft, StoredVariant, VariantDraft, VariantFields } from '../drafts.ts';

export type Pairs = ReadonlyMap<VariantDraft, StoredVariant>;

type KeyOf = (variant: VariantFields) => string | undefined;

const byOptions: KeyOf = ({ options }) => options && JSON.stringify(Object.entries(options).sort());
const bySkuAndOptions: KeyOf = (variant) =>
  variant.options && JSON.stringify([variant.sku ?? null, byOptions(variant)]);

/**
 * Pairs a draft's variants with the stored ones, by the surest sign first. Those left unpaired are new.
 * Gives undefined when rows have nothing to be told apart by.
 */
export function pairVariants(
  { variants: drafts, role }: ProductDraft,
  stored: readonly StoredVariant[],
  linkedId: (draft: VariantDraft) => string | null | undefined,
): Pairs | undefined {
  const pairs = new Map<VariantDraft, StoredVariant>();
  const free = new Map(stored.map((variant) => [variant.id, variant]));
  const unpaired = () => drafts.filter((draft) => !pairs.has(draft));

  function pair(draft: VariantDraft | undefined, variant: StoredVariant | undefined): void {
    if (draft && variant && free.delete(variant.id)) pairs.set(draft, variant);
  }

  /** Variants with the same key pair up in their order. */
  function pairBy(keyOf: KeyOf): void {
    if (free.size === 0) return;
    const waiting = Map.groupBy(free.values(), keyOf);
    waiting.delete(undefined);
    for (const draft of unpaired()) pair(draft, waiting.get(keyOf(draft.fields))?.shift());
  }

  const holders = Map.groupBy(stored, ({ sku }): string | null | undefined => sku);
  for (const draft of drafts) pair(draft, free.get(draft.storedId ?? linkedId(draft) ?? ''));
  pairBy(bySkuAndOptions);
  pairBy(({ sku }) => (sku && holders.get(sku)?.length === 1 ? sku : undefined));
  pairBy(byOptions);

  // A product's only variant lives on when its SKU changes, or when the product gains options.
  const [only] = stored;
  if (
    stored.length === 1 &&
    (role === 'whole' || (role === 'parent' && Object.keys(only?.options ?? {}).length === 0))
  ) {
    pair(unpaired()[0], only);
  }

  const nameless = unpaired().filter(({ fields: { sku, options } }) => !options && (!sku || holders.has(sku)));
  if (nameless.length === 0 || free.size === 0) return pairs;
  if (nameless.length !== free.size) return undefined;
  for (const [index, variant] of [...free.values()].entries()) pair(nameless[index], variant);
  return pairs;
}
