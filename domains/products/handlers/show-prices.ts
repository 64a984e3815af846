import type { AnyRecord, Attributes } from 'shelfline';
import { isInOwnCurrency, readersList } from '../price-lists.ts';
import { priceRange } from '../pricing.ts';
import { lens, type ReadContext } from '../scope.ts';
import { pricesOf } from '../variant.ts';

const unpriced = { price: null, compareAtPrice: null, salePrice: null, saleStartsAt: null, saleEndsAt: null };

/** A record may be partial, and gains no field. */
function replaceIn(record: Attributes, values: Attributes): void {
  for (const name in values) if (name in record) record[name] = values[name];
}

async function showVariants(records: readonly AnyRecord[], context: ReadContext): Promise<void> {
  const list = await readersList(records, context);
  if (!list) return;
  const now = context.now();
  for (const record of records) replaceIn(record, pricesOf(list.prices[record.id] ?? unpriced, list.currency, now));
}

async function showProducts(records: readonly AnyRecord[], context: ReadContext): Promise<void> {
  const ids = records.map(({ id }) => id);
  const variants = await context.variants.fieldsOfProducts(ids, ['id', 'productId', 'enabled']);
  const enabled = variants.filter((variant) => variant.enabled);
  const list = await readersList(enabled, context);
  if (!list) return;
  const { currency, prices } = list;
  const owned = Map.groupBy(enabled, ({ productId }) => productId);
  const now = context.now();
  for (const record of records) {
    const { min, max } = priceRange(owned.get(record.id)?.flatMap(({ id }) => prices[id] ?? []) ?? [], now);
    replaceIn(record, { price: currency.format(min), maxPrice: currency.format(max), currency: currency.code });
  }
}

const priceFields = ['price', 'maxPrice', 'currency', 'regularPrice', 'compareAtPrice', 'sale'];

export const showPrices = lens({
  parameter: 'currency',
  appliesTo: (_shape, type) => type === 'products' || type === 'variants',
  async run({ type, records }, context) {
    if (isInOwnCurrency(context)) return;
    const priced = (records as readonly AnyRecord[]).filter((record) => priceFields.some((name) => name in record));
    if (priced.length > 0) await (type === 'products' ? showProducts : showVariants)(priced, context);
  },
});
