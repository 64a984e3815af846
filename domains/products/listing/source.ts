import { defineReadModel, type IndexedRecord, type Keyword, type RecordText, type Timeline } from 'shelfline';
import {
  categoryPaths,
  GetCategoriesByIds,
  GetCategoryParentIds,
  type InputOf,
  type ResultOf,
} from 'shelfline/contracts';
import type { ProductRow, VariantRow } from '../entities.ts';
import { hasSale, type Pricing, priceRange, saleRuns } from '../pricing.ts';
import type { ProductRepository } from '../repositories/products.ts';
import type { VariantRepository } from '../repositories/variants.ts';
import { isAvailable } from '../variant.ts';
import { publicFrom } from '../visibility.ts';

type Asked = typeof GetCategoriesByIds | typeof GetCategoryParentIds;

export interface SourceContext {
  readonly products: ProductRepository;
  readonly variants: VariantRepository;
  query<Q extends Asked>(query: Q, input: InputOf<Q>): Promise<ResultOf<Q>>;
}

type Parents = Readonly<Record<string, string | null>>;

const productFields = [
  'id',
  'nameKey',
  'slug',
  'status',
  'listed',
  'inStock',
  'prices',
  'brand',
  'tags',
  'categoryIds',
  'publishedAt',
  'createdAt',
  'updatedAt',
] as const;
const variantFields = [
  'productId',
  'enabled',
  'options',
  'stock',
  'backorder',
  'price',
  'salePrice',
  'saleStartsAt',
  'saleEndsAt',
] as const;
type Product = Pick<ProductRow, (typeof productFields)[number]>;
type Variant = Pick<VariantRow, (typeof variantFields)[number]>;

/** A value that follows some sales, at each of their starts and ends. */
function overTime(
  pricings: readonly Pricing[],
  valueAt: (time: string) => number | boolean | null,
): Timeline | Timeline['first'] {
  const moments = pricings.flatMap((pricing) =>
    hasSale(pricing) ? [pricing.saleStartsAt ?? '', pricing.saleEndsAt ?? ''] : [],
  );
  if (!moments.some(Boolean)) return valueAt('');
  return {
    first: valueAt(''),
    steps: [...new Set(moments.filter(Boolean))].sort().map((moment) => [moment, valueAt(moment)]),
  };
}

function priceFields(pricings: readonly Pricing[]): Record<'price' | 'onSale', Timeline | Timeline['first']> {
  if (!pricings.some(hasSale)) return { price: priceRange(pricings, '').min, onSale: false };
  return {
    price: overTime(pricings, (time) => priceRange(pricings, time).min),
    onSale: overTime(pricings, (time) => pricings.some((pricing) => saleRuns(pricing, time))),
  };
}

/** A product is in its own categories and in all their ancestors. Each is given with its depth. */
function placesOf(categoryIds: readonly string[], parents: Parents): Map<string, number> {
  const depths = new Map<string, number>();
  for (const start of categoryIds) {
    const path: string[] = [];
    for (let id: string | null | undefined = start; id; id = parents[id]) path.push(id);
    for (const [at, id] of path.entries()) depths.set(id, path.length - at);
  }
  return depths;
}

const parentsOf = (products: readonly Pick<ProductRow, 'categoryIds'>[], { query }: SourceContext): Promise<Parents> =>
  query(GetCategoryParentIds, { ids: [...new Set(products.flatMap(({ categoryIds }) => categoryIds))] });

function partOf(variant: Variant) {
  const { price, onSale } = priceFields([variant]);
  const option: Keyword[] = [];
  for (const [group, value] of Object.entries(variant.options)) if (value) option.push({ group, value });
  return { numbers: { price, onSale, available: isAvailable(variant) }, keywords: { option } };
}

function recordOf(product: Product, variants: readonly Variant[], parents: Parents): IndexedRecord {
  const { price, onSale } = priceFields(product.prices);
  const parts = variants.filter(({ enabled }) => enabled).map(partOf);
  return {
    id: product.id,
    deleted: product.status === 'deleted',
    publicFrom: publicFrom(product),
    sortKeys: { name: product.nameKey, slug: product.slug },
    numbers: {
      price,
      onSale,
      available: product.inStock,
      status: statusOrder.indexOf(product.status),
      publishedAt: product.publishedAt === null ? null : Date.parse(product.publishedAt),
      createdAt: Date.parse(product.createdAt),
      updatedAt: Date.parse(product.updatedAt),
      variants: variants.length,
      enabledVariants: parts.length,
    },
    keywords: {
      status: [product.status],
      brand: product.brand === null ? [] : [product.brand],
      tag: product.tags,
      category: Array.from(placesOf(product.categoryIds, parents), ([value, rank]) => ({ value, rank })),
    },
    parts,
  };
}

const statusOrder = ['archived', 'deleted', 'draft', 'published'];

const byProduct = <Row extends { productId: string }>(rows: Row[]) => Map.groupBy(rows, ({ productId }) => productId);

export const ProductReadModel = defineReadModel<SourceContext>({
  type: 'products',
  follows: { [categoryPaths]: 'category' },
  idsAfter: (id, limit, { products }) => products.idsAfter(id, limit),

  async records(ids, context) {
    const products = await context.products.fieldsOf(ids, productFields);
    const variants = byProduct(await context.variants.fieldsOfProducts(ids, variantFields));
    const parents = await parentsOf(products, context);
    return products.map((product) => recordOf(product, variants.get(product.id) ?? [], parents));
  },

  async texts(ids, context) {
    const products = await context.products.fieldsOf(ids, [
      'id',
      'name',
      'brand',
      'tags',
      'options',
      'categoryIds',
      'summary',
      'description',
    ]);
    const variants = byProduct(
      await context.variants.fieldsOfProducts(ids, ['productId', 'enabled', 'sku', 'barcode']),
    );
    const parents = await parentsOf(products, context);
    const categories = await context.query(GetCategoriesByIds, { ids: Object.keys(parents) });
    const names = new Map(categories.map(({ id, name }) => [id, name]));

    return products.map(({ id, name, brand, tags, options, categoryIds, summary, description }): RecordText => {
      const codesOf = (isEnabled: boolean) =>
        (variants.get(id) ?? [])
          .flatMap(({ enabled, sku, barcode }) => (enabled === isEnabled ? [sku, barcode] : []))
          .filter((code) => code !== null);
      return {
        id,
        title: name,
        keywords: [brand ?? '', ...tags, ...options.flatMap(({ values }) => values)],
        codes: codesOf(true),
        staffOnly: codesOf(false),
        context: Array.from(placesOf(categoryIds, parents).keys(), (categoryId) => names.get(categoryId) ?? ''),
        html: summary ? `${summary} ${description ?? ''}` : description,
      };
    });
  },
});
