import type { Currency } from 'shelfline';
import { newRecord } from 'shelfline';
import type { ListedPrice, Variant } from 'shelfline/contracts';
import type { VariantRow } from './entities.ts';
import { saleRuns } from './pricing.ts';

export function newVariant(productId: string, position: number, now: string): VariantRow {
  const { id, createdAt, updatedAt, deletedAt } = newRecord(now);
  return {
    id,
    createdAt,
    updatedAt,
    deletedAt,
    productId,
    sku: null,
    barcode: null,
    price: null,
    compareAtPrice: null,
    stock: null,
    options: {},
    salePrice: null,
    saleStartsAt: null,
    saleEndsAt: null,
    position,
    enabled: true,
    backorder: false,
    image: null,
    weightGrams: null,
    dueAt: null,
  };
}

export const isAvailable = ({ stock, backorder }: Pick<VariantRow, 'stock' | 'backorder'>): boolean =>
  stock === null || stock > 0 || backorder;

/** The prices that a shopper is shown at this moment. */
export function pricesOf(row: ListedPrice, currency: Currency, now: string) {
  const regularPrice = currency.format(row.price);
  const salePrice = currency.format(row.salePrice);
  const isOnSale = saleRuns(row, now);
  return {
    price: isOnSale ? salePrice : regularPrice,
    regularPrice,
    compareAtPrice: isOnSale ? regularPrice : currency.format(row.compareAtPrice),
    sale: salePrice === null ? null : { price: salePrice, startsAt: row.saleStartsAt, endsAt: row.saleEndsAt },
  };
}

export function toVariant(row: VariantRow, currency: Currency, now: string): Variant {
  const { price, regularPrice, compareAtPrice, sale } = pricesOf(row, currency, now);
  return {
    id: row.id,
    productId: row.productId,
    sku: row.sku,
    barcode: row.barcode,
    price,
    regularPrice,
    compareAtPrice,
    sale,
    stock: row.stock,
    backorder: row.backorder,
    available: isAvailable(row),
    options: row.options,
    position: row.position,
    enabled: row.enabled,
    image: row.image,
    weightGrams: row.weightGrams,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
  };
}

/** Shows variants as they are at this moment. */
export function showVariants({ currency, now }: { readonly currency: Currency; now(): string }) {
  const time = now();
  return (row: VariantRow): Variant => toVariant(row, currency, time);
}

/** What people call a variant, in events and in the history. */
export function labelOf({ options, sku }: Pick<VariantRow, 'options' | 'sku'>, productName: string): string {
  const detail = Object.values(options).filter(Boolean).join(' / ') || sku;
  return detail ? `${productName} (${detail})` : productName;
}
