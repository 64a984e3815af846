import type { StoredProduct, StoredVariant, VariantFields } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { normalHeader } from '../reading/columns.ts';
import { limits } from '../reading/limits.ts';
import { bareNumber, parseAmount } from '../reading/numbers.ts';
import { withLaterOptions } from './table-format.ts';
import { plainName, withCommas } from './woocommerce-cells.ts';
import { isFullExport, type WooRow, weightUnits } from './woocommerce-headers.ts';
import { placeAmong, positionOf } from './woocommerce-order.ts';
import { readPrices } from './woocommerce-prices.ts';
import { readImages } from './woocommerce-product.ts';
import { readBackorders, readStock } from './woocommerce-stock.ts';
import type { WooSurvey } from './woocommerce-survey.ts';

/** What a variable product hands down to its variations. */
export type Parent = Pick<VariantFields, 'weightGrams'>;

export function readParent(head: WooRow, hasVariations: boolean, survey: WooSurvey): Parent {
  if (!hasVariations) return {};
  // Unless it has stock of its own, these two only sum up its variations.
  if (!head.peek('stock')) {
    head.take('inStock');
    readBackorders(head);
  }
  return { weightGrams: readWeight(head, survey) };
}

/** Reads what a variation, or a product that is its own variant, says about that variant. */
export function readVariant(row: WooRow, survey: WooSurvey) {
  const prices = readPrices(row, survey);
  const stock = readStock(row);
  const fields: VariantFields = {
    sku: row.text('sku', limits.sku),
    barcode: row.text('barcode', limits.barcode),
    ...prices.fields,
    ...stock.fields,
    weightGrams: readWeight(row, survey),
  };
  const given = (stored: StoredVariant, product: StoredProduct): VariantFields => ({
    ...prices.given(stored, product),
    ...stock.given(stored),
  });
  return { place: row.place('sku'), fields, given };
}

export function readVariation(row: WooRow, survey: WooSurvey, parent: Parent | undefined) {
  const variant = readVariant(row, survey);
  const { options, names } = readOptions(row);
  const position = readPosition(row);
  const fields: VariantFields = {
    ...variant.fields,
    weightGrams: variant.fields.weightGrams ?? parent?.weightGrams,
    options,
    position,
    enabled: readEnabled(row, survey),
    image: readImage(row),
  };
  const given = (stored: StoredVariant, product: StoredProduct): VariantFields => ({
    ...variant.given(stored, product),
    position: placeAmong(product, stored, survey) ?? position,
    options: isFullExport(row.columns)
      ? withLaterOptions(options, row.columns.numbers.length, stored)
      : options && mergedOptions(stored.options, options, names),
  });
  return { ...variant, fields, given };
}

/** The export gives -1 to every variation of a draft, whether it is enabled or not. */
function readEnabled(row: WooRow, survey: WooSurvey): boolean | undefined {
  const ofDraft = survey.outline(row.number)?.type === 'variation' ? null : false;
  return row.choice('published', { 1: true, 0: false, '-1': ofDraft, 2: false, true: true, false: false }) ?? undefined;
}

function readPosition(row: WooRow): number | undefined {
  const position = positionOf(row);
  if (position === undefined)
    row.warn('position', 'A position must be a whole number, so this one is kept in properties');
  else row.take('position');
  return position ? Math.min(Math.max(position - 1, 0), 2 ** 31) : undefined;
}

function readImage(row: WooRow): VariantFields['image'] {
  const images = readImages(row);
  if (images && images.length > 1) {
    row.warn('images', 'A variant has one image, so the first is used');
    row.putBack('images');
  }
  return images && (images[0] ?? null);
}

/** The unit is in the header, unless the cell has one. */
function readWeight(row: WooRow, survey: WooSurvey): number | null | undefined {
  const text = row.take('weight');
  if (!text) return text === undefined ? undefined : null;
  const [, number = '', ownUnit] = /^(\P{L}*(?:e[+-]\d+)?)(\p{L}*)$/iu.exec(text) ?? [];
  const unit = ownUnit || /\((\p{L}+)\)/u.exec(normalHeader(row.columns.headerOf('weight') ?? ''))?.[1];
  const read = (mark?: '.' | ',') => parseAmount(bareNumber(number).number, mark, { code: '', decimals: 20 });
  const mark = survey.weightDecimal ?? (number.includes(',') ? row.reading.decimal : '.');
  const parsed = [read(), read(mark)].find((reading) => 'value' in reading);
  const grams = Number(parsed?.value) * (weightUnits.get(unit?.toLowerCase() ?? '') ?? Number.NaN);
  if (grams <= 1e9) return Math.round(grams * 1000) / 1000;
  row.warn('weight', 'It is no weight in a known unit, and is kept in properties', quoted(text));
  row.putBack('weight');
  return undefined;
}

/** A blank value means "any", which is no option of this variant. Its name is among the `names` all the same. */
function readOptions(row: WooRow): { options?: Record<string, string>; names: string[] } {
  const numbers = row.columns.numbers;
  const names: string[] = [];
  if (!numbers.some((number) => row.columns.has(`attributeValue${number}`))) return { names };
  const options = {};
  for (const number of numbers) {
    const name = row.text(`attributeName${number}`, limits.optionName, plainName);
    row.addOption(options, name, `attributeValue${number}`, (value) => plainName(withCommas(value)));
    if (name && row.columns.has(`attributeValue${number}`)) names.push(name);
  }
  return { options, names };
}

/** Names match in any case. A stored option keeps its place and its spelling, which its siblings share. */
function mergedOptions(stored: Record<string, string>, options: Record<string, string>, names: readonly string[]) {
  const merged = new Map(Object.entries(stored));
  for (const name of names) {
    const known = Object.keys(stored).find((other) => other.toLowerCase() === name.toLowerCase()) ?? name;
    const value = Object.hasOwn(options, name) ? options[name] : undefined;
    if (value) merged.set(known, value);
    else merged.delete(known);
  }
  return Object.fromEntries(merged);
}
