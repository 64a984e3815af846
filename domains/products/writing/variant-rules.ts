import type { Currency } from 'shelfline';
import { invalid, type ParsedInputOf, type UpdateProduct, type VariantToSave } from 'shelfline/contracts';
import type { z } from 'zod';
import type { VariantRow } from '../entities.ts';
import { hasSale, priceRange, saleRuns } from '../pricing.ts';
import type { WriteContext } from '../scope.ts';
import { type ProductEdit, startVariant, type VariantEdit } from './edit.ts';

type VariantFields = Omit<z.output<typeof VariantToSave>, 'id'>;
type Context = Pick<WriteContext, 'currency' | 'now'>;

/** Sets the fields that are given. */
export function changeVariant(variant: VariantEdit, fields: VariantFields, { currency, now }: Context): void {
  const { row } = variant;
  changePrices(row, fields, currency, now());
  if (fields.sku !== undefined) row.sku = fields.sku;
  if (fields.barcode !== undefined) row.barcode = fields.barcode;
  if (fields.stock !== undefined) row.stock = fields.stock;
  if (fields.backorder !== undefined) row.backorder = fields.backorder;
  if (fields.options !== undefined) row.options = fields.options;
  if (fields.enabled !== undefined) row.enabled = fields.enabled;
  if (fields.image !== undefined) row.image = fields.image;
  if (fields.weightGrams !== undefined) row.weightGrams = fields.weightGrams;
  if (fields.position !== undefined) variant.movesTo = fields.position;
}

/**
 * During a sale `price` and `compareAtPrice` read as the sale price and the regular one. A client may send them back,
 * even after the sale has ended, and they must then not replace the stored ones.
 */
function changePrices(row: VariantRow, fields: VariantFields, currency: Currency, now: string): void {
  const { sale } = fields;
  const price = currency.toMinor(fields.price);
  const regular = currency.toMinor(fields.regularPrice);
  const compareAt = currency.toMinor(fields.compareAtPrice);
  const salePrice = currency.toMinor(sale?.price);

  const isOnSale = saleRuns(row, now);
  const isFromRead = isOnSale || regular !== undefined || sale !== undefined || compareAt === row.price;
  const repeatsSale =
    isFromRead &&
    typeof price === 'number' &&
    (price === row.salePrice || (regular !== undefined && price === salePrice));
  const repeatsRegular = regular !== undefined && price === row.price;
  // A markdown looks the same as a record read during a sale and repriced after it, unless the price goes up.
  const isRaised = hasSale(row) && regular !== undefined && (price ?? 0) > (regular ?? 0);
  const comparesWithRegular =
    (isOnSale || repeatsSale || isRaised) && compareAt !== null && (compareAt === row.price || compareAt === regular);

  if (fields.regularCompareAtPrice !== undefined)
    row.compareAtPrice = currency.toMinor(fields.regularCompareAtPrice) ?? null;
  else if (compareAt !== undefined && !comparesWithRegular) row.compareAtPrice = compareAt;
  if (price !== undefined && !repeatsSale && !repeatsRegular) row.price = price;
  else if (regular !== undefined) row.price = regular;
  if (sale === undefined) return;
  row.salePrice = salePrice ?? null;
  row.saleStartsAt = sale?.startsAt ?? null;
  row.saleEndsAt = sale?.endsAt ?? null;
}

/** A product's `price`, `sku` and `stock` are those of its single variant, which they create if there is none. */
export function changeSingleVariant(
  product: ProductEdit,
  fields: Omit<ParsedInputOf<typeof UpdateProduct>, 'id'>,
  context: Context,
): void {
  const { variants } = product;
  const { sku, stock } = fields;
  const price = repeatsPrice(product, fields, context) ? undefined : fields.price;
  if (variants.length <= 1) {
    const isNeeded = (price ?? sku ?? stock ?? null) !== null;
    const variant = variants[0] ?? (isNeeded ? startVariant(product, context.now()) : undefined);
    if (variant) changeVariant(variant, { price, sku, stock }, context);
    return;
  }

  const refuse = (field: string) =>
    invalid(`This product has ${variants.length} variants. Set the ${field} on one of them.`, field);
  if (price !== undefined) throw refuse('price');
  if (sku !== undefined) throw refuse('sku');
  if (stock !== undefined) throw refuse('stock');
}

/** Whether the price is the product's own. A whole record, known by its slug, may have been read before a sale began or ended. */
function repeatsPrice(
  { row }: ProductEdit,
  { price, slug }: Omit<ParsedInputOf<typeof UpdateProduct>, 'id'>,
  { currency, now }: Context,
): boolean {
  const amount = currency.toMinor(price);
  if (amount === priceRange(row.prices, now()).min) return true;
  if (slug === undefined || typeof amount !== 'number') return false;
  const moments = ['', ...row.prices.flatMap(({ saleStartsAt, saleEndsAt }) => [saleStartsAt, saleEndsAt])];
  return moments.some((moment) => typeof moment === 'string' && amount === priceRange(row.prices, moment).min);
}
