import { Failure, GetCategoryBySlug, ListProducts, readAllProducts } from 'shelfline/contracts';
import { categoryFilter } from '../category-filter.ts';
import { exactAmounts } from '../currency.ts';
import { facetsOf } from '../facets.ts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

const noCategory = '00000000-0000-0000-0000-000000000000';

export const listProducts = handle(
  ListProducts,
  async ({ sort, page, category, search: text, withFacets, ...given }, context) => {
    const { products, search, currency, query, authorize } = context;
    if (given.deleted || given.status === 'deleted') authorize(readAllProducts);

    async function idOf(slug: string): Promise<string> {
      try {
        return (await query(GetCategoryBySlug, { slug })).id;
      } catch (error) {
        if (error instanceof Failure && error.kind === 'notFound') return noCategory;
        throw error;
      }
    }

    const filter = {
      ...given,
      deleted: (given.deleted ?? given.status === 'deleted') || undefined,
      category: category === undefined ? undefined : await categoryFilter(await idOf(category), context),
      found: text ? { query: text, table: search.matches(text) } : undefined,
      minPrice: currency.toMinor(given.minPrice),
      maxPrice: currency.toMinor(given.maxPrice),
    };
    const { items, total } = await products.list(filter, { sort, page }, audienceOf(context));
    const found = { items: items.map(showTo(context)), total };
    return withFacets ? { ...found, facets: await facetsOf(filter, context) } : found;
  },
  exactAmounts,
);
