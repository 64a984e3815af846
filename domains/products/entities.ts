import {
  bigintColumn,
  defineEntity,
  defineFormerSlugs,
  enumCheck,
  enumColumn,
  jsonColumn,
  p,
  type RowOf,
  recordColumns,
} from 'shelfline';
import { type Image, type Product, ProductStatus, type Seo, type Variant } from 'shelfline/contracts';
import type { Pricing } from './pricing.ts';

const where = 'deleted_at is null';

/** A product reads from this one row. Prices are in minor units. */
export const ProductEntity = defineEntity({
  name: 'Product',
  tableName: 'products',
  properties: {
    ...recordColumns,
    status: enumColumn(ProductStatus),
    /** What a deleted product goes back to. */
    formerStatus: enumColumn(ProductStatus).nullable(),
    publishedAt: p.text().nullable(),
    /** Follows the live variants, as `inStock` and `options` do. */
    price: bigintColumn().nullable(),
    inStock: p.boolean(),
    name: p.text(),
    /** The name without case or accents, for sorting and matching. */
    nameKey: p.text(),
    slug: p.text(),
    brand: p.text().nullable(),
    brandKey: p.text().nullable(),
    categoryIds: jsonColumn<string[]>(),
    tags: jsonColumn<string[]>(),
    options: jsonColumn<Product['options']>(),
    images: jsonColumn<Product['images']>(),
    description: p.text().nullable(),
    properties: jsonColumn<Record<string, string>>(),
    summary: p.text().nullable(),
    seo: jsonColumn<Seo>().defaultRaw(`'{"title":null,"description":null}'`),
    listed: p.boolean().default(true),
    /** Enough of the enabled variants' prices to give the lowest and the highest at any time. */
    prices: jsonColumn<Pricing[]>().defaultRaw(`'[]'`),
    /** A scheduled `publishedAt` whose event is still to be raised. */
    dueAt: p.text().nullable(),
  },
  checks: [enumCheck('products', 'status', ProductStatus)],
  uniques: [{ name: 'products_slug', properties: ['slug'], where }],
  // Most end in `status` and `publishedAt`, so that the index alone says whether a product is visible.
  indexes: [
    { name: 'products_visible', properties: ['status', 'publishedAt', 'inStock'], where },
    { name: 'products_status', properties: ['status', 'id'], where },
    { name: 'products_name', properties: ['nameKey', 'id', 'status', 'publishedAt', 'brandKey', 'inStock'], where },
    { name: 'products_price', properties: ['price', 'id', 'status', 'publishedAt', 'brandKey', 'inStock'], where },
    { name: 'products_brand', properties: ['brandKey', 'status', 'publishedAt'], where },
    { name: 'products_published', properties: ['publishedAt', 'id', 'status'], where },
    {
      name: 'products_created',
      properties: ['createdAt', 'id', 'status', 'publishedAt', 'brandKey', 'inStock'],
      where,
    },
    { name: 'products_updated', properties: ['updatedAt', 'id'], where },
    { name: 'products_due', properties: ['dueAt'], where: 'due_at is not null' },
    { name: 'products_deleted', properties: ['createdAt', 'id'], where: 'deleted_at is not null' },
  ],
});
export type ProductRow = RowOf<typeof ProductEntity>;

export const VariantEntity = defineEntity({
  name: 'Variant',
  tableName: 'product_variants',
  properties: {
    ...recordColumns,
    productId: p.text(),
    sku: p.text().nullable(),
    barcode: p.text().nullable(),
    /** The regular price. */
    price: bigintColumn().nullable(),
    compareAtPrice: bigintColumn().nullable(),
    stock: p.integer().nullable(),
    options: jsonColumn<Variant['options']>(),
    salePrice: bigintColumn().nullable(),
    saleStartsAt: p.text().nullable(),
    saleEndsAt: p.text().nullable(),
    /** A product's live variants are numbered 0, 1, 2… without gaps. */
    position: p.integer().default(0),
    enabled: p.boolean().default(true),
    backorder: p.boolean().default(false),
    image: jsonColumn<Image>().nullable(),
    weightGrams: p.double().$type<number>().nullable(),
    /** The next start or end of its sale whose event is still to be raised. */
    dueAt: p.text().nullable(),
  },
  indexes: [
    { name: 'product_variants_product', properties: ['productId', 'id'], where },
    { name: 'product_variants_sku', properties: ['sku', 'id'], where },
    { name: 'product_variants_price', properties: ['price', 'id'], where },
    { name: 'product_variants_stock', properties: ['stock', 'id'], where },
    { name: 'product_variants_updated', properties: ['updatedAt', 'id'], where },
    { name: 'product_variants_due', properties: ['dueAt'], where: 'due_at is not null' },
    { name: 'product_variants_deleted', properties: ['id'], where: 'deleted_at is not null' },
  ],
});
export type VariantRow = RowOf<typeof VariantEntity>;

/** Repeats a product's `categoryIds`, with enough of the product to count and order a category's without a join. */
export const ProductCategory = defineEntity({
  name: 'ProductCategory',
  tableName: 'product_categories',
  properties: {
    productId: p.text().primary(),
    categoryId: p.text().primary(),
    status: enumColumn(ProductStatus),
    publishedAt: p.text().nullable(),
    createdAt: p.text(),
  },
  indexes: [
    {
      name: 'product_categories_category',
      properties: ['categoryId', 'productId', 'status', 'publishedAt', 'createdAt'],
    },
  ],
});

/** Repeats a product's `tags`, each with a key that has no case or accents, for filtering. */
export const ProductTag = defineEntity({
  name: 'ProductTag',
  tableName: 'product_tags',
  properties: { productId: p.text().primary(), tagKey: p.text().primary(), tag: p.text() },
  indexes: [{ name: 'product_tags_tag', properties: ['tagKey', 'productId'] }],
});

/** How many live products there are in all, and of each brand, tag and category, so that most lists count none. */
const ProductTotal = defineEntity({
  name: 'ProductTotal',
  tableName: 'product_totals',
  properties: {
    kind: p.text().$type<'all' | 'brand' | 'tag' | 'category'>().primary(),
    /** A folded brand or tag, or the id of a category, whose total takes in its descendants. */
    key: p.text().primary(),
    status: enumColumn(ProductStatus).primary(),
    inStock: p.boolean().primary(),
    total: p.integer(),
  },
});
export type TotalRow = RowOf<typeof ProductTotal>;

/** One row, about the catalog as a whole. */
export const CatalogEntity = defineEntity({
  name: 'ProductCatalog',
  tableName: 'product_catalog',
  properties: {
    id: p.text().primary(),
    currency: p.text(),
    decimals: p.integer(),
    /** Replaced by each write that can change a count. Random, so that one that was rolled back never comes again. */
    version: p.text(),
    /** The version of the tree for which the categories' totals were counted. */
    ancestryVersion: p.text().nullable(),
  },
});

export const FormerProductSlug = defineFormerSlugs('FormerProductSlug', 'product_former_slugs');

export const entities = [
  ProductEntity,
  VariantEntity,
  ProductCategory,
  ProductTag,
  ProductTotal,
  CatalogEntity,
  FormerProductSlug,
];
