import type { FilterOf } from 'shelfline/client';
import { productCard } from './api.ts';
import { pageNumber, wholeNumber } from './links.ts';
import type { Visit } from './visit.ts';

export const pageSize = 24;
export const sorts = { newest: '-publishedAt', cheapest: 'price', dearest: '-price', name: 'name' } as const;
export const optionPrefix = 'option.';

export const chosenSort = (url: URL) =>
  (Object.keys(sorts) as (keyof typeof sorts)[]).find((name) => name === url.searchParams.get('sort'));

/** A page of products and the counts for its filters, in one call. */
export function loadListing({ api }: Visit, url: URL, within: FilterOf<'products'>) {
  const { searchParams } = url;
  const options = [...searchParams.keys()].filter((name) => name.startsWith(optionPrefix));
  const sort = chosenSort(url);
  return api.products.list({
    filter: {
      ...within,
      option: Object.fromEntries(options.map((name) => [name.slice(optionPrefix.length), searchParams.getAll(name)])),
      brand: searchParams.getAll('brand'),
      inStock: searchParams.has('available') || undefined,
      minVariantPrice: wholeNumber(url, 'min'),
      maxVariantPrice: wholeNumber(url, 'max'),
    },
    sort: sort && sorts[sort],
    page: { number: pageNumber(url), size: pageSize },
    fields: { products: productCard },
    facets: ['options', 'brands', 'variantPrice', 'inStock'],
    withExtras: false,
  });
}

export type Listing = Awaited<ReturnType<typeof loadListing>>;
