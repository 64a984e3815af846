import type { Currency } from 'shelfline';
import { newRecord } from 'shelfline';
import { type Permission, type Product, readAllProducts } from 'shelfline/contracts';
import type { ProductRow, VariantRow } from './entities.ts';
import { condense, priceRange } from './pricing.ts';
import { isAvailable } from './variant.ts';

/** A product's defaults. It gets its name and all else by the same rules as in an update. */
export function newProduct(slug: string, now: string): ProductRow {
  const { id, createdAt, updatedAt, deletedAt } = newRecord(now);
  return {
    id,
    createdAt,
    updatedAt,
    deletedAt,
    status: 'draft',
    formerStatus: null,
    publishedAt: null,
    inStock: false,
    name: '',
    nameKey: '',
    slug,
    brand: null,
    categoryIds: [],
    tags: [],
    options: [],
    images: [],
    description: null,
    properties: {},
    summary: null,
    seo: { title: null, description: null },
    listed: true,
    prices: [],
    dueAt: null,
  };
}

/** What a product takes from its live variants, which are given in their order. */
export function fromVariants(live: readonly VariantRow[]): Pick<ProductRow, 'prices' | 'inStock' | 'options'> {
  const variants = live.filter(({ enabled }) => enabled);
  const options = new Map<string, Set<string>>();
  for (const variant of variants) {
    for (const [name, value] of Object.entries(variant.options)) {
      const values = options.get(name) ?? new Set();
      // An empty value stands for "any", and is nothing to choose.
      options.set(name, value === '' ? values : values.add(value));
    }
  }
  return {
    prices: condense(variants),
    inStock: variants.some(isAvailable),
    options: [...options].map(([name, values]) => ({ name, values: [...values] })),
  };
}

export function toProduct(row: ProductRow, currency: Currency, now: string, withProperties: boolean): Product {
  const { min, max } = priceRange(row.prices, now);
  const product: Product = {
    id: row.id,
    name: row.name,
    slug: row.slug,
    summary: row.summary,
    description: row.description,
    status: row.status,
    publishedAt: row.publishedAt,
    listed: row.listed,
    price: currency.format(min),
    maxPrice: currency.format(max),
    currency: currency.code,
    available: row.inStock,
    brand: row.brand,
    tags: row.tags,
    images: row.images,
    seo: row.seo,
    options: row.options,
    categoryIds: row.categoryIds,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
  };
  if (withProperties) product.properties = row.properties;
  return product;
}

/** Shows products as this caller may see them. */
export function showTo(caller: { readonly currency: Currency; can(permission: Permission): boolean; now(): string }) {
  const now = caller.now();
  const withProperties = caller.can(readAllProducts);
  return (row: ProductRow): Product => toProduct(row, caller.currency, now, withProperties);
}
