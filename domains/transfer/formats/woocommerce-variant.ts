import type { Variant } from 'shelfline/contracts';
import type { VariantFields } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { booleanOf } from '../reading/booleans.ts';
import { daysMeant, splitTime } from '../reading/dates.ts';
import { limits } from '../reading/limits.ts';
import type { Row } from '../reading/row.ts';
import { withLaterOptions } from './table-format.ts';
import { plainName, withCommas } from './woocommerce-cells.ts';
import type { WooField } from './woocommerce-headers.ts';

export type WooRow = Row<WooField>;

type Amount = string | null | undefined;

/** Reads what a variation, or a product that is its own variant, says about that variant. */
export function readVariant(row: WooRow, options: VariantFields['options']) {
  const regular = row.amount('regularPrice');
  const sale = readSalePrice(row);
  const stock = readStock(row);
  const fields: VariantFields = {
    sku: row.text('sku', limits.sku),
    barcode: row.text('barcode', limits.barcode),
    ...pricesOf(regular, sale),
    stock,
    options,
  };

  function given(stored: Variant): VariantFields {
    const storedSale = stored.compareAtPrice === null ? null : stored.price;
    const storedRegular = stored.compareAtPrice ?? stored.price;
    const backInStock = stock === undefined && stored.stock === 0 && booleanOf(row.peek('inStock')) === true;
    return {
      ...pricesOf(regular === undefined ? storedRegular : regular, sale === undefined ? storedSale : sale),
      ...(backInStock && { stock: null }),
      options: withLaterOptions(options, row.columns.numbers.length, stored),
    };
  }
  return { place: row.place('sku'), fields, given };
}

const pricesOf = (regular: Amount, sale: Amount) =>
  sale ? { price: sale, compareAtPrice: regular } : { price: regular, compareAtPrice: null };

function readSalePrice(row: WooRow): Amount {
  const sale = row.amount('salePrice');
  if (!sale) return sale;
  const { today } = row.reading;
  const [starts = today, ends = today] = [readDay(row, 'saleStarts'), readDay(row, 'saleEnds')];
  if (starts <= today && today <= ends) return sale;
  row.warn('salePrice', 'The sale does not run today, so the regular price applies');
  row.putBack('salePrice');
  return null;
}

function readDay(row: WooRow, field: WooField): string | undefined {
  const text = row.peek(field);
  if (!text) return undefined;
  const [day, other = day] = daysMeant(splitTime(text).date, { century: 2000 });
  if (!day || !other) return row.error(field, `${quoted(text)} is not a date such as 2030-01-31`);
  // Which of the two is meant matters only when today lies between them.
  const { today } = row.reading;
  const isPast = (date: string) => (field === 'saleStarts' ? date <= today : date < today);
  if (isPast(day) === isPast(other)) return day;
  return row.error(field, `${quoted(text)} can be ${day} or ${other}. Write it as one of those`);
}

function readStock(row: WooRow): number | null | undefined {
  const inStock = row.choice('inStock', { 1: true, 0: false, backorder: true, true: true, false: false });
  if (row.peek('inStock').toLowerCase() === 'backorder') row.putBack('inStock');
  const shared = row.peek('stock').toLowerCase() === 'parent';
  const stock = shared ? null : row.stock('stock');

  if (inStock !== false) {
    if (shared) row.warn('stock', "Variants cannot share stock, so this one's is not tracked");
    return stock;
  }
  if (stock && stock > 0) {
    row.warn('stock', 'The row is marked as out of stock, so its stock is 0');
    row.putBack('stock');
  }
  return Math.min(stock ?? 0, 0);
}

/** A blank value means "any", which is no option of this variant. */
export function readOptions(row: WooRow): VariantFields['options'] {
  const { numbers } = row.columns;
  if (!numbers.some((number) => row.columns.has(`attributeValue${number}`))) return undefined;
  const options = {};
  for (const number of numbers) {
    const name = row.text(`attributeName${number}`, limits.optionName, plainName);
    row.addOption(options, name, `attributeValue${number}`, (value) => plainName(withCommas(value)));
  }
  return options;
}
