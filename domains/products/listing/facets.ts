import { type Filter, type Found, foldedKey, type Selection } from 'shelfline';
import { GetCategoriesByIds, ProductFacets } from 'shelfline/contracts';
import type { ReadContext } from '../scope.ts';
import { inOptionOrder } from './option-order.ts';
import type { PriceColumns } from './price-columns.ts';

const maxValues = 100;
const maxOptionValues = 2000;

type Name = keyof ProductFacets;

/** Categories are only ids here. `nameCategories` completes them. */
export type CountedFacets = Partial<
  Omit<ProductFacets, 'categories'> & { categories: { id: string; count: number }[] }
>;

function valueCounts({ records }: Selection, field: string) {
  return records
    .count(field)
    .top(maxValues)
    .map(({ spellings, count }) => ({ value: spellings.map(({ value }) => value).sort()[0] ?? '', count }));
}

function optionCounts({ parts }: Selection): ProductFacets['options'] {
  const byName = Map.groupBy(parts.count('option').top(maxOptionValues), ({ spellings }) =>
    foldedKey(spellings[0].group),
  );
  return Array.from(byName.values(), (counted) => ({
    name: counted[0]?.spellings[0].group ?? '',
    values: inOptionOrder(
      counted.slice(0, maxValues).map(({ spellings, count }) => ({ value: spellings[0].value, count })),
    ),
  }));
}

/** All facets, or those named. `byVariantFilters` is given where the list took a filter on variants for one on the whole product. */
export function countFacets(
  names: readonly string[] | undefined,
  found: Found,
  byVariantFilters: { records: Filter[]; parts: Filter[] } | undefined,
  { currency, price, onSale }: PriceColumns,
) {
  const { selection } = found;
  const byVariant = byVariantFilters ? found.refilter(byVariantFilters) : selection;
  // A product has these flags too, from any of its variants, and there are fewer products to count.
  const countTrue = (flag: string) => (byVariant.filtersParts ? byVariant.parts : byVariant.records).countTrue(flag);
  const prices = ({ min, max }: { min: number | null; max: number | null }) => ({
    min: currency.format(min),
    max: currency.format(max),
  });
  const counters: { [Facet in Name]: () => CountedFacets[Facet] } = {
    categories: () =>
      selection.records
        .count('category')
        .top(maxValues)
        .map(({ spellings, count }) => ({ id: spellings[0].value, count })),
    brands: () => valueCounts(selection, 'brand'),
    tags: () => valueCounts(selection, 'tag'),
    price: () => prices(selection.records.range(price)),
    options: () => optionCounts(byVariant),
    inStock: () => countTrue('available'),
    onSale: () => countTrue(onSale),
    variantPrice: () => prices(byVariant.parts.range(price)),
  };
  const own = ProductFacets.keyof().options.filter((name) => names?.includes(name) ?? true);
  const facets: CountedFacets = Object.fromEntries(own.map((name) => [name, counters[name]()]));
  const attachedFacets = found.attachedFacets(names?.flatMap((name) => (name.startsWith('@') ? name.slice(1) : [])));
  return Object.keys(attachedFacets).length > 0 ? { facets, attachedFacets } : { facets };
}

export async function nameCategories(
  { categories, ...others }: CountedFacets,
  { query }: ReadContext,
): Promise<ProductFacets> {
  if (!categories) return others as ProductFacets;
  const counts = new Map(categories.map(({ id, count }) => [id, count]));
  const named = await query(GetCategoriesByIds, { ids: [...counts.keys()] });
  return {
    categories: named.map(({ id, slug, name, parentId }) => ({ id, slug, name, parentId, count: counts.get(id) ?? 0 })),
    ...others,
  } as ProductFacets;
}
