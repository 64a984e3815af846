import { type Leftovers, type ProductDraft, propertyName, type StoredProduct, type StoredVariant } from '../drafts.ts';
import type { Columns } from '../reading/columns.ts';
import { labelsOf } from '../saving/properties.ts';
import { attributeNumberOf, isFullExport, type WooField, wooFieldOf } from './woocommerce-headers.ts';

const saleFields: readonly WooField[] = ['salePrice', 'saleStarts', 'saleEnds'];

export const namesPrices = (columns: Columns<WooField>) =>
  columns.has('regularPrice') || saleFields.some((field) => columns.has(field));

/** For each file, since its products' properties have much the same headers. */
const knownFields = new WeakMap<object, Map<string, WooField | undefined>>();
const keptColumns = new WeakMap<StoredProduct, readonly (readonly [string, WooField])[]>();

/** The WooCommerce columns that earlier imports left in a product's properties, however they were spelled. */
function columnsKeptIn(product: StoredProduct, columns: Columns<WooField>) {
  const cached = keptColumns.get(product);
  if (cached) return cached;
  const fields = knownFields.get(columns) ?? new Map<string, WooField | undefined>();
  knownFields.set(columns, fields);
  const headers = new Set(Object.keys(product.properties ?? {}).map((name) => name.split(' [', 1)[0] ?? name));
  const kept = [...headers].flatMap((header) => {
    if (!fields.has(header)) fields.set(header, wooFieldOf(header));
    const field = fields.get(header);
    return field ? [[header, field] as const] : [];
  });
  keptColumns.set(product, kept);
  return kept;
}

const labels = new WeakMap<StoredProduct, ReadonlyMap<object, string>>();

/** The cell that an earlier import kept for a variant. */
export function keptCell(product: StoredProduct, variant: StoredVariant, field: WooField, columns: Columns<WooField>) {
  const [header] = columnsKeptIn(product, columns).find((column) => column[1] === field) ?? [];
  if (header === undefined) return undefined;
  if (!labels.has(product)) labels.set(product, labelsOf(product.variants));
  const label = labels.get(product)?.get(variant) ?? '';
  return product.properties?.[propertyName(header, label)] ?? product.properties?.[header];
}

/** Says which stored properties the file replaces: those of its columns in any spelling, and attributes by their names. */
export function propertiesGiven(
  product: StoredProduct,
  cells: Leftovers,
  columns: Columns<WooField>,
): Pick<ProductDraft, 'leftovers' | 'leftoverHeaders'> {
  const kept = columnsKeptIn(product, columns);
  const numbers = isFullExport(columns) ? undefined : attributeNumbers(product, kept, cells, columns);
  /** A column's name in properties. An attribute that the row does not name has none. */
  const renamed = (header: string) => {
    const number = numbers && attributeNumberOf(header);
    if (!number) return header;
    return numbers.has(number) ? header.replace(/\d+/, String(numbers.get(number))) : undefined;
  };
  const isReplaced = ([header, field]: readonly [string, WooField]) => {
    const number = numbers && attributeNumberOf(header);
    if (number) return [...numbers.values()].includes(number);
    return columns.has(field) || (saleFields.includes(field) && namesPrices(columns));
  };
  return {
    leftovers: numbers ? new Map([...cells].map(([header, text]) => [renamed(header) ?? header, text])) : cells,
    leftoverHeaders: new Set([
      ...columns.headers.flatMap((header) => renamed(header) ?? []),
      ...kept.filter(isReplaced).map(([header]) => header),
    ]),
  };
}

/** From the number that each of the row's attributes has in the file, to the one that it has or gets in properties. */
function attributeNumbers(
  { properties = {} }: StoredProduct,
  kept: readonly (readonly [string, WooField])[],
  cells: Leftovers,
  columns: Columns<WooField>,
): Map<number, number> {
  const stored = new Map<string, number>();
  for (const [header, field] of kept) {
    const name = field.startsWith('attributeName') && properties[header];
    if (name) stored.set(name.toLowerCase(), attributeNumberOf(header) ?? 0);
  }
  const numbers = new Map<number, number>();
  for (const number of columns.numbers) {
    const name = cells.get(columns.headerOf(`attributeName${number}`) ?? '')?.toLowerCase();
    if (!name) continue;
    if (!stored.has(name)) stored.set(name, Math.max(0, ...stored.values()) + 1);
    numbers.set(number, stored.get(name) ?? number);
  }
  return numbers;
}
