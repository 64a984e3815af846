import { foldedKey, type Sql, sql } from 'shelfline';
import type { ProductStatus } from 'shelfline/contracts';
import type { Audience } from '../visibility.ts';

export interface CategoryFilter {
  readonly id: string;
  /** Its own id, and those of its descendants. */
  readonly subtree: readonly string[];
  readonly ancestryVersion: string;
}

/** Prices are in minor units. */
export interface ProductFilter {
  readonly id?: readonly string[] | undefined;
  readonly slug?: string | undefined;
  readonly status?: ProductStatus | 'active' | undefined;
  readonly category?: CategoryFilter | undefined;
  readonly brand?: string | undefined;
  readonly tag?: string | undefined;
  readonly sku?: string | undefined;
  readonly minPrice?: number | null | undefined;
  readonly maxPrice?: number | null | undefined;
  readonly inStock?: boolean | undefined;
  /** A search, and the table of its matches. */
  readonly found?: { readonly query: string; readonly table: Sql } | undefined;
  readonly deleted?: boolean | undefined;
}

/** The same condition, but tested row by row: the database will not pick an index for it. */
export const unindexed = (condition: Sql): Sql => sql`(${condition}) is true`;

/** For products that are found some other way. */
export const isSeenBy = ({ sees }: Audience): Sql => unindexed(sql`products.deleted_at is null and ${sees}`);

/** Two spellings of one condition. */
interface Conditions {
  /** Starts from the index of a filter. It suits counting, and a page out of few matches. */
  readonly gather: Sql;
  /** Leaves the choice of index to the sort. It suits a page out of many matches. */
  readonly walk: Sql;
}

/** A condition that suits `product_totals` as well as `products`. */
export const standingOf = ({ status, inStock }: ProductFilter): Sql =>
  sql.and(
    status && (status === 'active' ? sql`status in ('draft', 'published')` : sql`status = ${status}`),
    inStock !== undefined && sql`in_stock = ${inStock}`,
  );

export function conditionsOf(filter: ProductFilter, audience: Audience, firstSort = ''): Conditions {
  const { id, slug, category, brand, tag, sku, minPrice, maxPrice, found, deleted } = filter;
  const existence = deleted ? sql`deleted_at is not null` : sql`deleted_at is null`;
  const broad = sql.and(audience.sees, standingOf(filter));
  const own = [
    id && sql`id in ${sql.list(id)}`,
    slug !== undefined && sql`slug = ${slug}`,
    found && sql`id in (select record_id from ${found.table})`,
    brand !== undefined && sql`brand_key = ${foldedKey(brand)}`,
  ];
  const priced = [
    typeof minPrice === 'number' && sql`price >= ${minPrice}`,
    typeof maxPrice === 'number' && sql`price <= ${maxPrice}`,
  ];
  const links = [
    category && linked(sql`product_categories link where true`, sql`category_id in ${sql.list(category.subtree)}`),
    tag !== undefined && linked(sql`product_tags link where true`, sql`tag_key = ${foldedKey(tag)}`),
    sku !== undefined && linked(sql`product_variants link where link.deleted_at is null`, sql`sku = ${sku}`),
  ].flatMap((link) => link || []);

  const startOfWalk = firstSort.endsWith('price') ? priced : [];
  const narrow = [...own, ...priced, ...links.map(({ gather }) => gather)];
  return {
    gather: sql.and(existence, ...narrow, narrow.some(Boolean) ? unindexed(broad) : broad),
    walk: sql.and(
      existence,
      ...startOfWalk,
      unindexed(sql.and(broad, ...own, ...priced, ...links.map(({ walk }) => walk))),
    ),
  };
}

function linked(rows: Sql, test: Sql): Conditions {
  return {
    gather: sql`id in (select product_id from ${rows} and ${test})`,
    walk: sql`exists (select 1 from ${rows} and product_id = products.id and ${unindexed(test)})`,
  };
}
