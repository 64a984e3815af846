import { type Sql, sql } from 'shelfline';
import type { ProductFacets } from 'shelfline/contracts';
import type { CategorySet } from '../ancestry.ts';
import type { Catalog } from '../catalog.ts';
import type { Audience } from '../visibility.ts';
import { conditionsOf, type ProductFilter } from './product-filter.ts';

export const maxFacetValues = 100;

const toValueCount = ([value, count]: [string, number]) => ({ value, count });

/** Counts the values of one filter among the products that all other filters let through. */
export class Facets {
  readonly #catalog: Catalog;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  async brands(filter: ProductFilter, audience: Audience): Promise<ProductFacets['brands']> {
    const counts = await this.#pairs<string, number>(
      'brands',
      { ...filter, brand: undefined },
      audience,
      (matches) => sql`
      select min(brand) as a, count(*) as b ${matches} and brand is not null
      group by brand_key order by b desc, brand_key limit ${maxFacetValues}`,
    );
    return counts.map(toValueCount);
  }

  async tags(filter: ProductFilter, audience: Audience): Promise<ProductFacets['tags']> {
    const counts = await this.#pairs<string, number>(
      'tags',
      { ...filter, tag: undefined },
      audience,
      (matches) => sql`
      select min(tag) as a, count(*) as b from product_tags where product_id in (select id ${matches})
      group by tag_key order by b desc, tag_key limit ${maxFacetValues}`,
    );
    return counts.map(toValueCount);
  }

  categorySets(filter: ProductFilter, audience: Audience): Promise<CategorySet[]> {
    const anyCategory = { ...filter, category: undefined };
    return this.#catalog.categorySets(anyCategory, audience, conditionsOf(anyCategory, audience).gather);
  }

  async priceRange(filter: ProductFilter, audience: Audience): Promise<{ min: number | null; max: number | null }> {
    const anyPrice = { ...filter, minPrice: undefined, maxPrice: undefined };
    const [[min, max] = [null, null]] = await this.#pairs<number | null, number | null>(
      'prices',
      anyPrice,
      audience,
      (matches) => sql`
      select min(price) as a, max(price) as b ${matches}`,
    );
    return { min, max };
  }

  #pairs<A, B>(
    name: string,
    filter: ProductFilter,
    audience: Audience,
    select: (matches: Sql) => Sql,
  ): Promise<[A, B][]> {
    const rows = select(sql`from products where ${conditionsOf(filter, audience).gather}`);
    return this.#catalog.rememberPairs([name, filter], audience, rows);
  }
}
