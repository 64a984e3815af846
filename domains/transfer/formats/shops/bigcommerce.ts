import { quoted } from '../../findings.ts';
import { booleanOf } from '../../reading/booleans.ts';
import type { RawRow } from '../../reading/csv.ts';
import { byRowAbove, type Dialect, type ShopRow } from './dialect.ts';

const kindOf = (row: ShopRow) => row.get('rowType').toLowerCase();
const isZero = (cell: string) => /^0*[.,]?0*$/.test(cell);

/** Reads `Type=Swatch|Name=Color|Value=Red[#f00]Type=…`, and the older `[CS]Color=Red:#f00,[RB]Size=S`. */
function optionsOf(text: string): [name: string, value: string][] {
  if (text.startsWith('Type=')) {
    return text.split(/(?=Type=[^|=]*\|Name=)/).map((option) => {
      const [, type, name = '', value = option] = /^Type=([^|]*)\|Name=(.*?)\|Value=(.*)$/s.exec(option.trim()) ?? [];
      return [name, type === 'Swatch' ? value.replace(/\[[^[\]]*\]$/, '') : value];
    });
  }
  return text.split(/,(?=\[\w+\]|[^,=]+=)/).map((option) => {
    const [, type, name = '', value = option] = /^(?:\[(\w+)\])?([^=]*)=(.*)$/s.exec(option) ?? [];
    return [name.trim(), (type === 'CS' ? value.replace(/:.*/s, '') : value).trim()];
  });
}

/** Both of BigCommerce's layouts. Under a product's row stand those of its variants, rules and pictures. */
export const bigcommerce: Dialect = {
  recognises: (has) =>
    has('product code/sku') || has('product visible?') || (has('item') && has('name') && has('inventory tracking')),

  headers: {
    rowType: ['item type', 'item'],
    name: ['name', 'product name'],
    slug: ['product url'],
    sku: ['sku', 'product code/sku', 'code'],
    barcode: ['upc/ean', 'product upc/ean'],
    price: ['price'],
    compareAtPrice: ['retail price'],
    purchasable: ['allow purchases?', 'allow purchases'],
    availabilityText: ['product availability'],
    // The newer layout has only the ids of categories.
    categories: [],
    categoryIds: ['categories'],
    picture: ['internal image url (export)', 'image url (import)'],
    imageAlt: ['image description'],
  },

  async grouping(_table, columns) {
    const kindIn = (row: RawRow) => columns.cell(row, 'rowType').toLowerCase();
    let hasProduct = false;
    return byRowAbove((row) => {
      const isProduct = !['variant', 'sku', 'rule', 'image', 'video'].includes(kindIn(row));
      hasProduct ||= isProduct;
      return isProduct || !hasProduct;
    });
  },

  translate(rows) {
    const [product, ...rest] = rows;
    const variants = rows.filter((row) => ['variant', 'sku'].includes(kindOf(row)));
    for (const row of [product, ...variants])
      for (const field of ['compareAtPrice', 'salePrice']) if (isZero(row.get(field))) row.take(field);
    if (variants.includes(product)) return [translateLoneVariant(product)];
    if (['rule', 'image', 'video'].includes(kindOf(product)))
      product.error('rowType', "Belongs on the product's own row, which the file lacks");

    product.keepSlug();
    product.splitCategories('category', /;/);
    const pictures = rest.filter((row) => row.get('picture'));
    if (pictures.length > 0)
      product.images = pictures.map((row) => ({ url: row.get('picture'), alt: row.get('imageAlt') || null }));

    const isShared = variants.length > 1 && /product$/i.test(product.get('trackStock'));
    if (isShared) product.warn('stock', "The variants share the product's stock, so each is given all of it");
    for (const variant of variants) translateVariant(variant, product);
    if (variants.length > 0) product.role = 'parent';
    for (const row of rest) {
      if (kindOf(row) === 'rule') applyRule(row, variants);
      else if (kindOf(row) === 'video') row.warn('rowType', 'A product has no field for this row, so it is left out');
    }
    for (const row of [product, ...variants]) {
      row.take('rowType');
      if (booleanOf(row.get('purchasable')) === false) row.variant = { ...row.variant, stock: 0, backorder: false };
    }
    return [product, ...variants];
  },
};

function readOptions(row: ShopRow): void {
  const field = row.has('options') ? 'options' : 'name';
  const text = row.take(field);
  if (text) row.setOptions(field, optionsOf(text));
  else row.variant = { options: undefined };
}

/** Its SKU finds it. A blank price is its product's, which the file does not tell. */
function translateLoneVariant(row: ShopRow): ShopRow {
  row.take('rowType');
  readOptions(row);
  if (isZero(row.get('price'))) row.variant = { ...row.variant, regularPrice: undefined, sale: undefined };
  return row;
}

function translateVariant(row: ShopRow, product: ShopRow): void {
  row.role = 'child';
  readOptions(row);
  const price = row.take('price');
  row.inherit(product, 'price', 'compareAtPrice');
  if (isZero(price)) row.inherit(product, 'salePrice');
  else changePrice(row, row, price);

  row.set('trackStock', product.get('trackStock'));
  if (/product$/i.test(product.get('trackStock'))) row.set('stock', product.get('stock'));
  if (booleanOf(product.get('purchasable')) === false) row.set('purchasable', 'N');
  if (booleanOf(row.take('visible')) === false) row.variant = { ...row.variant, enabled: false };
  else if (row.has('visible') && kindOf(row) === 'sku') row.variant = { ...row.variant, enabled: true };
}

/** `text` is a price, or a rule such as `[ADD]5`, `[REMOVE]10%` or `[FIXED]36`. */
function changePrice(variant: ShopRow, source: ShopRow, text: string): void {
  const [, action = 'FIXED', figure = '', percent] = /^(?:\[(ADD|REMOVE|FIXED)\])?(.*?)(%)?$/s.exec(text) ?? [];
  const size = source.amount('price', figure);
  if (action === 'FIXED') {
    variant.setAmount('price', size);
    if (source !== variant) variant.take('salePrice');
    return;
  }
  if (source === variant && !variant.get('price')) variant.error('price', `${quoted(text)} is not a number`);
  for (const field of ['price', 'salePrice'].filter((name) => variant.get(name))) {
    const before = variant.amount(field);
    variant.setAmount(field, before + (percent ? (before * size) / 100 : size) * (action === 'ADD' ? 1 : -1));
  }
}

/** A rule names a SKU, or else for each of some options the values that it holds for. */
function applyRule(rule: ShopRow, variants: readonly ShopRow[]): void {
  const conditions = [...Map.groupBy(optionsOf(rule.get('name')), ([name]) => name)];
  const holdsFor = (row: ShopRow) =>
    rule.get('sku')
      ? rule.get('sku') === row.get('sku')
      : conditions.every(([name, pairs]) => pairs.some(([, value]) => row.variant.options?.[name] === value));
  const meant = variants.filter(holdsFor);
  if (meant.length === 0) rule.warn('rowType', 'A product has no field for this row, so it is left out');
  for (const row of meant) {
    if (!isZero(rule.get('price'))) changePrice(row, rule, rule.get('price'));
    if (booleanOf(rule.get('purchasable')) === false) row.set('purchasable', 'N');
    if (booleanOf(rule.get('visible')) === false) row.variant = { ...row.variant, enabled: false };
  }
}
