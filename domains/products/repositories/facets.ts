import { type Db, type Sql, sql } from 'shelfline';
import type { ProductFacets } from 'shelfline/contracts';
import type { CategorySet } from '../ancestry.ts';
import type { Audience } from '../visibility.ts';
import { conditionsOf, type ProductFilter } from './product-filter.ts';

export const maxFacetValues = 100;

interface PriceRange {
  readonly min: number | null;
  readonly max: number | null;
}

const aside = { aside: true };

const matches = (filter: ProductFilter, audience: Audience): Sql =>
  sql`from products where ${conditionsOf(filter, audience).gather}`;

/** Counts the values of one filter among the products that a filter lets through. */
export class Facets {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  brands(filter: ProductFilter, audience: Audience): Promise<ProductFacets['brands']> {
    return this.#db.all(
      sql`
      select min(brand) as value, count(*) as count ${matches(filter, audience)} and brand is not null
      group by brand_key order by 2 desc, brand_key limit ${maxFacetValues}`,
      aside,
    );
  }

  tags(filter: ProductFilter, audience: Audience): Promise<ProductFacets['tags']> {
    return this.#db.all(
      sql`
      select min(tag) as value, count(*) as count from product_tags
      where product_id in (select id ${matches(filter, audience)})
      group by tag_key order by 2 desc, tag_key limit ${maxFacetValues}`,
      aside,
    );
  }

  categorySets(filter: ProductFilter, audience: Audience): Promise<CategorySet[]> {
    return this.#setsOf(matches(filter, audience), aside);
  }

  /** Those of the products that are in the kept totals, but that this audience does not see yet. Lookups wait for it, so it is not read aside. */
  async scheduledSets({ awaits }: Audience): Promise<CategorySet[]> {
    return awaits ? this.#setsOf(sql`from products where deleted_at is null and ${awaits}`) : [];
  }

  async priceRange(filter: ProductFilter, audience: Audience): Promise<PriceRange> {
    const [range] = await this.#db.all<PriceRange>(
      sql`select min(price) as min, max(price) as max ${matches(filter, audience)}`,
      aside,
    );
    return range ?? { min: null, max: null };
  }

  /** Counts products by their whole set of categories, so that one in two of them can count once in a common ancestor. */
  async #setsOf(products: Sql, options?: typeof aside): Promise<CategorySet[]> {
    const sets = await this.#db.all<{ ids: string; count: number }>(
      sql`select cast(category_ids as text) as ids, count(*) as count ${products} group by 1`,
      options,
    );
    return sets.map(({ ids, count }) => ({ categoryIds: JSON.parse(ids), count }));
  }
}
