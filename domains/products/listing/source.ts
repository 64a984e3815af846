import {
  defineReadModel,
  type IndexedRecord,
  type Keyword,
  plainSpelling,
  type ReadContext,
  type RecordText,
} from 'shelfline';
import { categoryPaths, optionTexts } from 'shelfline/contracts';
import type { ProductRow, VariantRow } from '../entities.ts';
import { type PriceList, priceLists } from '../price-lists.ts';
import type { ProductRepository } from '../repositories/products.ts';
import type { VariantRepository } from '../repositories/variants.ts';
import { isAvailable } from '../variant.ts';
import { publicFrom } from '../visibility.ts';
import { type AskForCategories, Lineage } from './lineage.ts';
import { priceFields, withListedPrices } from './price-columns.ts';

export interface SourceContext extends Pick<ReadContext, 'show' | 'perspective' | 'gather'> {
  readonly products: ProductRepository;
  readonly variants: VariantRepository;
  readonly query: AskForCategories;
}

const textFields = ['id', 'name', 'brand', 'tags', 'options', 'categoryIds', 'summary', 'description'] as const;
const codeFields = ['productId', 'enabled', 'sku', 'barcode'] as const;
const productFields = [
  'id',
  'name',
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
  'id',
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
type Codes = Pick<VariantRow, (typeof codeFields)[number]>;
type Product = Pick<ProductRow, (typeof productFields)[number]>;
type Variant = Pick<VariantRow, (typeof variantFields)[number]>;

function partOf(variant: Variant, lists: readonly PriceList[]) {
  const { price, onSale } = priceFields([variant]);
  const option: Keyword[] = [];
  for (const [group, value] of Object.entries(variant.options)) if (value) option.push({ group, value });
  return {
    numbers: withListedPrices({ price, onSale, available: isAvailable(variant) }, [variant], lists),
    keywords: { option },
  };
}

function recordOf(
  product: Product,
  hasImage: boolean,
  variants: readonly Variant[],
  lineage: Lineage,
  optionText: string[],
  lists: readonly PriceList[],
): IndexedRecord {
  const { price, onSale } = priceFields(product.prices);
  const enabled = variants.filter((variant) => variant.enabled);
  const parts = enabled.map((variant) => partOf(variant, lists));
  const numbers = {
    price,
    onSale,
    available: product.inStock,
    status: statusOrder.indexOf(product.status),
    publishedAt: product.publishedAt === null ? null : Date.parse(product.publishedAt),
    liveAt: product.status === 'published' && product.publishedAt ? Date.parse(product.publishedAt) : 0,
    hasImage,
    createdAt: Date.parse(product.createdAt),
    updatedAt: Date.parse(product.updatedAt),
    variants: variants.length,
    enabledVariants: parts.length,
  };
  return {
    id: product.id,
    deleted: product.status === 'deleted',
    publicFrom: publicFrom(product),
    sortTexts: { name: product.name, slug: product.slug },
    sortKeys: { slug: product.slug },
    numbers: withListedPrices(numbers, enabled, lists),
    keywords: {
      status: [product.status],
      brand: product.brand === null ? [] : [product.brand],
      tag: product.tags,
      category: lineage.of(product.categoryIds),
      ...(optionText.length > 0 && { optionText }),
    },
    parts,
  };
}

/** The names and values as they are stored, by which a translated model finds the products that a new phrase changes. */
const optionTextsOf = (variants: readonly Variant[]): string[] =>
  [...new Set(variants.flatMap(({ options }) => Object.entries(options).flat()))].map(plainSpelling);

const statusOrder = ['archived', 'deleted', 'draft', 'published'];

const byProduct = <Row extends { productId: string }>(rows: Row[]) => Map.groupBy(rows, ({ productId }) => productId);

function textOf(
  product: Pick<ProductRow, (typeof textFields)[number]>,
  variants: readonly Codes[],
  lineage: Lineage,
): RecordText {
  const { id, name, brand, tags, options, categoryIds, summary, description } = product;
  const codes: string[] = [];
  const staffOnly: string[] = [];
  for (const { enabled, sku, barcode } of variants) {
    for (const code of [sku, barcode]) if (code !== null) (enabled ? codes : staffOnly).push(code);
  }
  return {
    id,
    title: name,
    keywords: [brand ?? '', ...tags, ...options.flatMap(({ values }) => values)],
    codes,
    staffOnly,
    context: lineage.of(categoryIds).map((place) => place.name),
    html: summary ? `${summary} ${description ?? ''}` : description,
  };
}

export const ProductReadModel = defineReadModel<SourceContext>({
  type: 'products',
  follows: { [categoryPaths]: 'category', [optionTexts]: 'optionText' },
  load({ products, variants, query, show, perspective, gather }) {
    const lineage = new Lineage(query);
    return {
      idsAfter: (id, limit) => products.idsAfter(id, limit),
      async records(ids) {
        const rows = await products.fieldsOf(ids, productFields);
        const parts = await variants.fieldsOfProducts(ids, variantFields);
        const bare = new Set(await products.idsWithoutImages(ids));
        const owned = byProduct(parts);
        const stored = perspective.locale ? rows.map(({ id }) => optionTextsOf(owned.get(id) ?? [])) : [];
        await show('products', rows);
        await show('variants', parts);
        await lineage.learn(rows);
        const lists = await priceLists(parts, { gather });
        return rows.map((row, at) =>
          recordOf(row, !bare.has(row.id), owned.get(row.id) ?? [], lineage, stored[at] ?? [], lists),
        );
      },
      async texts(ids) {
        const rows = await products.fieldsOf(ids, textFields);
        const owned = byProduct(await variants.fieldsOfProducts(ids, codeFields));
        await show('products', rows);
        await lineage.learn(rows);
        return rows.map((row) => textOf(row, owned.get(row.id) ?? [], lineage));
      },
    };
  },
});
