import { Columns, type HeaderTable, normalHeader } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import type { Row } from '../reading/row.ts';
import { wooLanguages } from './woocommerce-languages.ts';

const [pound, ounce] = [453.59237, 28.349523125];

/** The units that a shop can weigh in, in grams. */
export const weightUnits = new Map(
  Object.entries({ kg: 1000, g: 1, lbs: pound, lb: pound, oz: ounce, кг: 1000, г: 1, фунты: pound, унции: ounce }),
);

const inEachUnit = (header: string) =>
  header.includes('%') ? [...weightUnits.keys()].map((unit) => header.replace('%', unit)) : [header];

const english = {
  id: ['ID'],
  type: ['Type'],
  sku: ['SKU'],
  barcode: ['or', 'ou', 'oder', 'o', 'of', 'lub', 'veya', 'или'].flatMap((or) => [
    `GTIN, UPC, EAN, ${or} ISBN`,
    `GTIN, UPC, EAN ${or} ISBN`,
  ]),
  name: ['Name'],
  published: ['Published'],
  visibility: ['Visibility in catalog', 'Visibility in catalogue'],
  shortDescription: ['Short description'],
  description: ['Description'],
  saleStarts: ['Date sale price starts'],
  saleEnds: ['Date sale price ends'],
  inStock: ['In stock?'],
  stock: ['Stock'],
  backorders: ['Backorders allowed?'],
  weight: inEachUnit('Weight (%)'),
  salePrice: ['Sale price'],
  regularPrice: ['Regular price'],
  categories: ['Categories'],
  tags: ['Tags'],
  brands: ['Brands'],
  images: ['Images'],
  parent: ['Parent'],
  position: ['Position'],
  attributeName: ['Attribute # name'],
  attributeValue: ['Attribute # value(s)'],
} satisfies HeaderTable;

export type WooField = keyof typeof english | `attribute${'Name' | 'Value'}${number}`;

export type WooRow = Row<WooField>;

/** Translations lag behind WooCommerce, so an export in any language can hold English headers. */
const withEnglish = (language: Readonly<Record<string, string>>): HeaderTable =>
  Object.fromEntries(
    Object.entries(english).map(([field, headers]) => [
      field,
      [...headers, ...(language[field]?.split('|').flatMap(inEachUnit) ?? [])],
    ]),
  );

const translated = Object.values(wooLanguages).map(withEnglish);

/** The language that knows most of the headers. They are not merged, since one's word can be another's for something else. */
export function wooHeaders(header: RawRow): HeaderTable {
  const known = (table: HeaderTable) => new Columns(header, table).knownCount;
  return translated.reduce((best, table) => (known(table) > known(best) ? table : best), english);
}

let fieldsByHeader: ReadonlyMap<string, string> | undefined;

/** The field that a header is in any language. */
export function wooFieldOf(header: string): WooField | undefined {
  fieldsByHeader ??= new Map(
    translated
      .flatMap(Object.entries<readonly string[]>)
      .flatMap(([field, names]) => names.map((name) => [normalHeader(name), field])),
  );
  const field = fieldsByHeader.get(normalHeader(header).replace(/\d+/, '#'));
  return field === undefined ? undefined : ((field + (/\d+/.exec(header)?.[0] ?? '')) as WooField);
}

/** The number of the attribute that a column is about: its name, its values, or a flag such as `Attribute 1 global`. */
export function attributeNumberOf(header: string): number | undefined {
  const isOfAttribute = /at+r[iy]bu|eigenschap|n.tel.k|ат+рибут/i.test(header) && !header.includes(':');
  return (isOfAttribute && Number(/\d+/.exec(header)?.[0])) || undefined;
}

/** Whether the file describes its products in full, as an export does, and so also speaks by what it leaves out. */
export const isFullExport = (columns: Columns<WooField>) =>
  (['id', 'type', 'name', 'published', 'regularPrice'] as const).every((field) => columns.has(field));

/** A column that is just a price is the mark of a plain table, though Polish and Brazilian exports have one too. */
export const plainPriceHeaders: HeaderTable = {
  price: ['Price', 'Prix', 'Preis', 'Precio', 'Prezzo', 'Preço', 'Prijs', 'Cena', 'Fiyat', 'Цена'],
};

/** Weights and sizes help to tell the decimal mark. */
export const measureHeader = /^(weight|length|width|height)$|\((kg|g|lbs|oz|m|cm|mm|in|yd|кг|г|м|см|мм)\)$/i;
