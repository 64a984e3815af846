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
    /** Follows the enabled variants, as `prices` and `options` do. */
    inStock: p.boolean(),
    name: p.text(),
    /** The name without case or accents, for sorting and matching. */
    nameKey: p.text(),
    slug: p.text(),
    brand: p.text().nullable(),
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
  indexes: [
    { name: 'products_name', properties: ['nameKey'], where },
    { name: 'products_due', properties: ['dueAt'], where: 'due_at is not null' },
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
    { name: 'product_variants_stock', properties: ['stock', 'id'], where },
    { name: 'product_variants_updated', properties: ['updatedAt', 'id'], where },
    { name: 'product_variants_due', properties: ['dueAt'], where: 'due_at is not null' },
    { name: 'product_variants_deleted', properties: ['id'], where: 'deleted_at is not null' },
  ],
});
export type VariantRow = RowOf<typeof VariantEntity>;

/** One row, about the catalog as a whole. */
export const CatalogEntity = defineEntity({
  name: 'ProductCatalog',
  tableName: 'product_catalog',
  properties: {
    id: p.text().primary(),
    currency: p.text(),
    decimals: p.integer(),
  },
});

export const FormerProductSlug = defineFormerSlugs('FormerProductSlug', 'product_former_slugs');

export const entities = [ProductEntity, VariantEntity, CatalogEntity, FormerProductSlug];
