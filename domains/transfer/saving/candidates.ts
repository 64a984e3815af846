import { FindProducts } from 'shelfline/contracts';
import type { Identity, ProductDraft, Role, StoredProduct } from '../drafts.ts';
import type { Link } from '../entities.ts';
import type { ImportContext } from '../scope.ts';

const keysPerQuery = 10_000;

export interface Match {
  readonly product: StoredProduct;
  /** What the row is to that product. */
  readonly role: Role;
  readonly variantId?: string | null;
}

/** What the store holds that a batch of drafts could be about. */
export interface Candidates {
  /** Every key, SKU, slug and name that they were looked for by. */
  readonly lookups: readonly string[];
  readonly linksByKey: ReadonlyMap<string, readonly Link[]>;
  readonly parentLinksBySku: ReadonlyMap<string | null, readonly Link[]>;
  readonly byId: ReadonlyMap<string, StoredProduct>;
  /** Without the products that were imported under a handle: only their links lead to those. */
  readonly bySlug: ReadonlyMap<string, StoredProduct>;
  readonly byName: ReadonlyMap<string, readonly StoredProduct[]>;
  readonly bySku: ReadonlyMap<string | null, readonly { readonly product: StoredProduct }[]>;
}

const present = (values: readonly (string | undefined)[]) => [...new Set(values.flatMap((value) => value || []))];

const variantIdentities = ({ variants }: ProductDraft) => variants.flatMap(({ identity }) => identity ?? []);

/** Names count only for rows with neither an ID nor a SKU that is theirs alone. */
export const goesByName = ({ keyKind, skuIsUnique }: Identity) => keyKind === 'none' && !skuIsUnique;

export async function findCandidates(
  drafts: readonly ProductDraft[],
  format: string,
  { links, query }: ImportContext,
): Promise<Candidates> {
  const own = drafts.map(({ identity }) => identity);
  const ofLoneVariants = drafts.filter(({ role }) => role === 'variant').flatMap(variantIdentities);
  const skus = present([...own, ...ofLoneVariants].map(({ sku, skuIsUnique }) => (skuIsUnique ? sku : undefined)));
  const keys = present([...own, ...drafts.flatMap(variantIdentities)].map(({ key }) => key));
  const keyed = await links.withKeys(format, keys);
  const parents = await links.ofParentsWithSkus(skus);

  const productKeys = new Set([...own, ...ofLoneVariants].map(({ key }) => key));
  const linked = [...keyed.filter(({ fileKey }) => productKeys.has(fileKey)), ...parents];
  const ids = present(linked.map(({ productId }) => productId));
  const slugs = present(own.map(({ slug }) => slug));
  const names = present(
    own.filter((identity) => identity.keyKind === 'content' || goesByName(identity)).map(({ name }) => name),
  );

  const byId = new Map<string, StoredProduct>();
  for (let start = 0; start < Math.max(1, ids.length, skus.length); start += keysPerQuery) {
    const part = (keys: string[]) => keys.slice(start, start + keysPerQuery);
    const found = await query(FindProducts, {
      ids: part(ids),
      slugs: part(slugs),
      names: part(names),
      skus: part(skus),
    });
    for (const product of found) byId.set(product.id, product);
  }

  // Ids grow with time, so products of one name stand in the order of their creation.
  const products = [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  const variants = products.flatMap((product) => product.variants.map(({ sku }) => ({ sku, product })));
  const itsLinks = slugs.length > 0 ? await links.ofProducts([...byId.keys()]) : [];
  const imported = new Set(itsLinks.filter((link) => link.format === format).map(({ productId }) => productId));
  return {
    lookups: [...keys, ...skus, ...slugs, ...names],
    linksByKey: Map.groupBy(keyed, ({ fileKey }) => fileKey),
    parentLinksBySku: Map.groupBy(parents, ({ sku }) => sku),
    byId,
    bySlug: new Map(products.filter(({ id }) => !imported.has(id)).map((product) => [product.slug, product])),
    byName: Map.groupBy(products, ({ name }) => name),
    bySku: Map.groupBy(variants, ({ sku }) => sku),
  };
}
