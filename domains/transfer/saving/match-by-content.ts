import type { ProductDraft, StoredProduct } from '../drafts.ts';
import { type Findings, quoted } from '../findings.ts';
import type { Candidates, Match } from './candidates.ts';

/** Finds the product of a plain table's row: by its slug, then by a unique SKU, then by its name. */
export function matchByContent(
  draft: ProductDraft,
  { bySlug, bySku, byName }: Candidates,
  isUnclaimed: (product: StoredProduct) => boolean,
  findings: Findings,
): Match | 'unclear' | undefined {
  const { place, role, identity } = draft;
  const { slug, sku, name } = identity;
  const holder = bySlug.get(slug ?? '');
  if (holder && (role === 'variant' || isUnclaimed(holder))) return { product: holder, role };
  if (holder) {
    findings.error(
      place,
      `An earlier row's product has the slug ${quoted(holder.slug)}. Give that row a slug of its own`,
    );
    return 'unclear';
  }
  if (role === 'variant') return undefined;

  // A product whose slug stands in the file belongs to that row, even if its turn comes later.
  const isFree = (product: StoredProduct) => isUnclaimed(product) && !identity.fileHasSlug?.(product.slug);
  const isPartOf = (product: StoredProduct) => draft.recast !== undefined && product.variants.length > 1;
  const isAllOf = (product: StoredProduct) =>
    role === 'parent' || product.variants.length === 1 || product.name === name;
  function found(product: StoredProduct | undefined): Match | undefined {
    if (product && slug)
      findings.warn(
        place,
        'No product has this slug, so the one with this SKU or name takes it',
        `Updates ${quoted(product.slug)}`,
      );
    return product && { product, role };
  }

  const holders = new Set(identity.skuIsUnique ? bySku.get(sku ?? '')?.map(({ product }) => product) : []);
  const open = [...holders].filter((product) => isPartOf(product) || (isFree(product) && isAllOf(product)));
  const [owner, rival] = open.length > 1 ? open.filter((product) => product.name === name) : open;
  if (owner && !rival) return isPartOf(owner) ? { product: owner, role: 'variant' } : found(owner);
  if (open.length > 1 && !slug) {
    findings.error(
      place,
      `Several products in the store have the SKU ${quoted(sku ?? '')}. Add a slug to tell which is meant`,
    );
    return 'unclear';
  }

  const skusOf = ({ variants }: StoredProduct) => variants.flatMap((variant) => variant.sku ?? []);
  const namesakes = (byName.get(name ?? '') ?? []).filter(
    (product) => isFree(product) && !skusOf(product).some((other) => identity.fileHasSkuElsewhere?.(other)),
  );
  // Two different SKUs are two products, whatever their names.
  const fitting = [
    ...(sku ? namesakes.filter((product) => skusOf(product).includes(sku)) : []),
    ...namesakes.filter((product) => skusOf(product).length === 0),
    ...(sku ? [] : namesakes.filter((product) => skusOf(product).length > 0)),
  ];
  if (fitting.length > 1)
    findings.warn(place, 'Several products in the store have this name. They are matched oldest first');
  return found(fitting[0]);
}
