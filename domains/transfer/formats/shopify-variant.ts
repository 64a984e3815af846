import { problemWith } from 'shelfline';
import { VariantToSave } from 'shelfline/contracts';
import { type ImageDraft, propertyName, type StoredVariant, type VariantDraft, type VariantFields } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { booleanOf } from '../reading/booleans.ts';
import { limits } from '../reading/limits.ts';
import { bareNumber, type DecimalMark, parseAmount } from '../reading/numbers.ts';
import type { Row } from '../reading/row.ts';
import { barcodesIn, countedStock, isDefaultTitle, withoutApostrophe } from './shopify-cells.ts';
import { type ShopifyField, variantHeader } from './shopify-headers.ts';
import { withLaterOptions } from './table-format.ts';

export type ShopifyRow = Row<ShopifyField>;

const lesserFields = [
  'barcode',
  'barcodes',
  'compareAtPrice',
  'tracker',
  'stock',
  'backorder',
  'weightGrams',
  'variantImage',
] as const;

export const isVariant = (row: ShopifyRow) =>
  Boolean(
    row.peek('sku') || row.peek('price') || row.columns.numbers.some((number) => row.peek(`optionValue${number}`)),
  );

/** Whether a row that names no variant still holds something of one. */
export const describesVariant = (row: ShopifyRow) =>
  lesserFields.some((field) => row.peek(field)) ||
  row.columns.unknown.some((header) => variantHeader.test(header) && row.leftovers().has(header));

export function readVariant(
  row: ShopifyRow,
  optionNames: readonly (string | null | undefined)[],
  images: readonly ImageDraft[] = [],
) {
  const { numbers } = row.columns;
  const chosen: Record<string, string> = {};
  for (const [index, number] of numbers.entries()) {
    if (isDefaultTitle(row.peek(`optionValue${number}`))) row.take(`optionValue${number}`);
    else row.addOption(chosen, optionNames[index], `optionValue${number}`);
  }
  const options = row.columns.has('optionValue1') ? chosen : undefined;
  const url = row.text('variantImage', limits.image.shape.url);
  const policy = row.choice('backorder', { deny: false, continue: true, true: true, false: false });
  const { stock, stockGiven, awaitsQuantity } = readStock(row);
  const fields = {
    sku: row.text('sku', limits.sku, withoutApostrophe),
    barcode: readBarcode(row),
    regularPrice: row.amount('price'),
    regularCompareAtPrice: row.amount('compareAtPrice'),
    stock,
    backorder: policy === null ? false : policy,
    weightGrams: readGrams(row),
    image: typeof url === 'string' ? (images.find((image) => image.url === url) ?? { url }) : url,
    options,
  };
  const leftovers = new Map(row.leftovers());
  const given: VariantDraft['given'] = (stored, product) => ({
    options: withLaterOptions(options, numbers.length, stored),
    ...withoutEchoOfSale(fields, stored),
    ...stockGiven?.(stored, product),
  });
  const leftoversGiven = (stored: StoredVariant) =>
    awaitsQuantity && stored.stock !== null
      ? new Map([...leftovers].filter(([header]) => header !== row.columns.headerOf('tracker')))
      : leftovers;
  return { place: row.place('sku'), fields, leftovers, given, leftoversGiven };
}

/** An export states a running sale as the price, which must not come back as the regular one. */
function withoutEchoOfSale(fields: VariantFields, stored: StoredVariant): VariantFields {
  if (stored.price === stored.regularPrice) return {};
  return {
    ...(fields.regularPrice === stored.price && { regularPrice: undefined }),
    ...(fields.regularCompareAtPrice === stored.compareAtPrice && { regularCompareAtPrice: undefined }),
  };
}

function readStock(row: ShopifyRow): {
  stock: number | null | undefined;
  stockGiven?: VariantDraft['given'];
  awaitsQuantity?: boolean;
} {
  const tracker = row.take('tracker');
  const quantity = row.stock('stock');
  if (tracker === undefined) {
    if (quantity === undefined) return { stock: undefined };
    const at = { place: row.place('stock'), findings: row.reading.findings };
    return {
      stock: quantity,
      stockGiven(stored, product) {
        if (quantity === null) return { stock: stored.stock === null ? undefined : 0 };
        return { stock: countedStock(quantity, stored, product, at) };
      },
    };
  }
  if (tracker === null || booleanOf(tracker) === false) {
    if (quantity) row.warn('stock', 'The variant has no inventory tracker, so its quantity does not count');
    return { stock: null };
  }
  if (row.peek('stock')) return { stock: quantity };
  row.warn('tracker', noQuantity);
  row.putBack('tracker');
  return { stock: undefined, awaitsQuantity: true };
}

const noQuantity =
  "There is a tracker but no quantity, so the stock stays as it is. Import Shopify's inventory file, which has it";

/** A variant has one barcode, so a cell with several also stays in properties. */
function readBarcode(row: ShopifyRow): string | null | undefined {
  const single = row.text('barcode', limits.barcode, withoutApostrophe);
  if (single || !row.columns.has('barcodes')) return single;
  const [first = '', second] = barcodesIn(row.peek('barcodes'));
  const barcode = row.text('barcodes', limits.barcode, () => first);
  if (second) row.putBack('barcodes');
  return barcode;
}

function readGrams(row: ShopifyRow): number | null | undefined {
  const text = row.take('weightGrams');
  if (!text) return text === undefined ? undefined : null;
  const { number } = bareNumber(text);
  const parse = (mark?: DecimalMark) => parseAmount(number, mark, { code: 'g', decimals: 20 });
  // Shopify writes points, and the mark of the prices only has to settle a weight such as 1,200.
  const mark = row.reading.decimal ?? (number.includes(',') ? undefined : '.');
  const plain = parse();
  const parsed = 'value' in plain ? plain : parse(mark);
  if ('problem' in parsed && 'value' in parse('.')) return row.error('weightGrams', parsed.problem);
  if ('value' in parsed && !problemWith(Number(parsed.value), VariantToSave.shape.weightGrams))
    return Number(parsed.value);
  return row.error('weightGrams', `${quoted(text)} is not a weight in grams`);
}

/** The first row speaks for the product and for a variant. Returns the product's share, with that of image rows. */
export function shareOutLeftovers(
  head: ShopifyRow,
  rows: readonly ShopifyRow[],
  variants: ReturnType<typeof readVariant>[],
) {
  const byRow = new Map(variants.map(({ place, leftovers }) => [place.row, leftovers]));
  const ofHead = byRow.get(head.number);
  const leftovers = new Map(ofHead ? [] : head.leftovers());
  for (const [header, text] of ofHead ?? []) {
    if (
      variantHeader.test(header) ||
      variants.some((other) => other.leftovers !== ofHead && other.leftovers.has(header))
    )
      continue;
    leftovers.set(header, text);
    ofHead?.delete(header);
  }
  for (const [index, row] of rows.entries()) {
    if (row === head || byRow.has(row.number)) continue;
    for (const [header, text] of row.leftovers()) leftovers.set(propertyName(header, `line ${index + 1}`), text);
  }
  return leftovers;
}
