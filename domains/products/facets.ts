import { GetCategoriesByIds, type ProductFacets } from 'shelfline/contracts';
import { ancestryOf } from './ancestry.ts';
import { maxFacetValues } from './repositories/facets.ts';
import type { ProductFilter } from './repositories/product-filter.ts';
import type { TaskContext } from './scope.ts';
import { audienceOf } from './visibility.ts';

type Context = Pick<TaskContext, 'facets' | 'currency' | 'query' | 'can' | 'now'>;

/** A product counts for its categories and for all their ancestors, as it does in a list. */
async function categoryFacet(filter: ProductFilter, context: Context): Promise<ProductFacets['categories']> {
  const sets = await context.facets.categorySets(filter, audienceOf(context));
  const ancestry = await ancestryOf(sets, context);
  const counts = ancestry.count(sets);
  const ids = [...counts]
    .map(([id, count]) => ({ id, count, level: ancestry.reachedFrom([id]).size }))
    .sort((a, b) => b.count - a.count || a.level - b.level || (a.id < b.id ? -1 : 1))
    .slice(0, maxFacetValues)
    .map(({ id }) => id);
  const categories = await context.query(GetCategoriesByIds, { ids });
  return categories.map(({ id, slug, name, parentId }) => ({ id, slug, name, parentId, count: counts.get(id) ?? 0 }));
}

export async function facetsOf(filter: ProductFilter, context: Context): Promise<ProductFacets> {
  const { facets, currency } = context;
  const audience = audienceOf(context);
  const { min, max } = await facets.priceRange(filter, audience);
  return {
    categories: await categoryFacet(filter, context),
    brands: await facets.brands(filter, audience),
    tags: await facets.tags(filter, audience),
    price: { min: currency.format(min), max: currency.format(max) },
  };
}
