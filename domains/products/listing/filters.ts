import { type Filter, filterValues, foldedKey, laterThan, splitAtCommas, sql, type View } from 'shelfline';
import {
  GetCategoriesBySlugs,
  invalid,
  type ListProducts,
  maxSlugLength,
  type ParsedInputOf,
} from 'shelfline/contracts';
import type { ReadContext } from '../scope.ts';
import { audienceOf } from '../visibility.ts';
import type { PriceColumns } from './price-columns.ts';

type Input = ParsedInputOf<typeof ListProducts>;

/** An option's name, and the texts that hold its wanted values. */
export type AskedOption = readonly [name: string, texts: string | readonly string[]];

const maxValues = 200;

/** The ids of the categories with these slugs, present or former. */
export async function categoryIdsOf(slugs: Input['category'], { query }: ReadContext): Promise<string[] | undefined> {
  if (slugs === undefined) return undefined;
  const asked = new Set([slugs].flat().flatMap(splitAtCommas));
  if (asked.size > maxValues) throw invalid(`Holds more than ${maxValues} items`, 'category');
  const possible = [...asked].filter((slug) => slug.length <= maxSlugLength);
  return (await query(GetCategoriesBySlugs, { slugs: possible })).map(({ id }) => id);
}

/** The products that `id`, `slug` and `sku` name, which the database's own indexes find. Undefined without those filters. */
export async function namedIds(
  { id, slug, sku }: Input,
  deleted: boolean,
  context: ReadContext,
): Promise<readonly string[] | undefined> {
  const [ownSlug = slug] = slug === undefined || deleted ? [] : await context.slugs.own([slug]);
  const lists = [
    id,
    ownSlug === undefined ? undefined : await context.products.idsWithSlug(ownSlug, deleted),
    sku === undefined ? undefined : await idsWithSkus([sku].flat(), deleted, context),
  ];
  const [first, ...others] = lists.filter((list) => list !== undefined);
  return first?.filter((productId) => others.every((list) => list.includes(productId)));
}

async function idsWithSkus(texts: readonly string[], deleted: boolean, context: ReadContext): Promise<string[]> {
  const audience = audienceOf(context);
  const candidates = [...texts, ...texts.flatMap(splitAtCommas)];
  const variants = await context.variants.withSkus(
    [...new Set(candidates)],
    audience,
    deleted ? sql`true` : audience.lists,
  );
  const bySku = Map.groupBy(variants, ({ sku }) => sku);
  const skus = filterValues(texts, (text) => bySku.has(text));
  return skus.flatMap((sku) => bySku.get(sku) ?? []).map(({ productId }) => productId);
}

const flag = (field: string, value: boolean | undefined): Filter[] =>
  value === undefined ? [] : [{ field, is: value }];

const priceBetween = (min: Input['minPrice'], max: Input['maxPrice'], { currency, price }: PriceColumns): Filter[] =>
  (min ?? max) === undefined ? [] : [{ field: price, min: currency.toMinor(min), max: currency.toMinor(max) }];

/** The filters on products, and those that must hold for one and the same variant. */
export function filtersOf(
  input: Input,
  asked: readonly AskedOption[],
  categoryIds: string[] | undefined,
  view: View,
  columns: PriceColumns,
  now: string,
) {
  const { status, inStock, onSale } = input;
  const anyOf = (field: 'brand' | 'tag', texts = input[field]) =>
    texts === undefined ? [] : [{ field, anyOf: view.valuesOf('records', field, texts) }];
  const options = Map.groupBy(asked, ([name]) => foldedKey(name));

  const records: Filter[] = [
    ...(status ? [{ field: 'status', anyOf: status === 'active' ? ['draft', 'published'] : [status] }] : []),
    ...(categoryIds ? [{ field: 'category', anyOf: categoryIds }] : []),
    ...anyOf('brand'),
    ...anyOf('tag'),
    ...flag('hasImage', input.hasImage),
    ...laterThan('liveAt', now, input.scheduled),
    ...priceBetween(input.minPrice, input.maxPrice, columns),
  ];
  const parts: Filter[] = [
    ...Array.from(options, ([group, given]) => ({
      field: 'option',
      group,
      anyOf: view.valuesOf(
        'parts',
        'option',
        given.flatMap(([, texts]) => texts),
        group,
      ),
    })),
    ...flag('available', inStock),
    ...flag(columns.onSale, onSale),
    ...priceBetween(input.minVariantPrice, input.maxVariantPrice, columns),
  ];
  // With no variant singled out, "not in stock" and "not on sale" are about the whole product.
  const isAboutProduct = parts.length === 1 && (inStock === false || onSale === false);
  return { records, parts, wholeProduct: isAboutProduct ? { records: [...records, ...parts] } : undefined };
}
