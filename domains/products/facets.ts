import { GetCategoriesByIds, GetCategoryAncestryVersion, type ProductFacets } from 'shelfline/contracts';
import { ancestryOf } from './ancestry.ts';
import { maxFacetValues } from './repositories/facets.ts';
import type { ProductFilter } from './repositories/product-filter.ts';
import type { TaskContext } from './scope.ts';
import { type Audience, audienceOf } from './visibility.ts';

type Context = Pick<TaskContext, 'catalog' | 'facets' | 'currency' | 'query' | 'can' | 'now'>;

/** A product counts for its categories and for all their ancestors, as it does in a list. */
async function commonestCategories(filter: ProductFilter, audience: Audience, context: Context) {
  const sets = await context.facets.categorySets(filter, audience);
  const ancestry = await ancestryOf(sets, context);
  const commonest = [...ancestry.count(sets)]
    .map(([id, count]) => ({ id, count, level: ancestry.reachedFrom([id]).size }))
    .sort((a, b) => b.count - a.count || a.level - b.level || (a.id < b.id ? -1 : 1))
    .slice(0, maxFacetValues);
  return Object.fromEntries(commonest.map(({ id, count }) => [id, count]));
}

export async function facetsOf(filter: ProductFilter, context: Context): Promise<ProductFacets> {
  const { catalog, facets, currency, query } = context;
  const audience = audienceOf(context);
  /** Each facet is counted without its own filter, and so is shared by the lists that differ only in that. */
  function facet<Answer>(name: string, own: ProductFilter, work: (others: ProductFilter) => Promise<Answer>) {
    const others = { ...filter, ...own };
    return catalog.remember([name, others], audience, () => work(others));
  }

  const tree = await query(GetCategoryAncestryVersion, {});
  const counts = await facet(`categories ${tree}`, { category: undefined }, (others) =>
    commonestCategories(others, audience, context),
  );
  const categories = await query(GetCategoriesByIds, { ids: Object.keys(counts) });
  const { min, max } = await facet('prices', { minPrice: undefined, maxPrice: undefined }, (others) =>
    facets.priceRange(others, audience),
  );
  return {
    categories: categories.map(({ id, slug, name, parentId }) => ({
      id,
      slug,
      name,
      parentId,
      count: counts[id] ?? 0,
    })),
    brands: await facet('brands', { brand: undefined }, (others) => facets.brands(others, audience)),
    tags: await facet('tags', { tag: undefined }, (others) => facets.tags(others, audience)),
    price: { min: currency.format(min), max: currency.format(max) },
  };
}
