import { booleanOf } from '../../reading/booleans.ts';
import type { Dialect, ShopRow } from './dialect.ts';

const numberIn = (cell: string) => Number(cell.replace(',', '.'));

/** Reads `size=S,color=Red, dark`. Only a comma before another code separates. */
function pairsOf(text: string): Map<string, string> {
  const pairs = text.split(/,(?=\w+=)/).map((pair) => /^(\w+)=(.*)$/s.exec(pair.trim()) ?? []);
  return new Map(pairs.flatMap(([, code, value = '']) => (code ? [[code, value.trim()] as const] : [])));
}

const variationsOf = (text: string) => (text ? text.split(/\|(?=sku=)/).map(pairsOf) : []);

/** Every row is a product. A configurable one lists the SKUs of those that are its variants. */
export const magento: Dialect = {
  recognises: (has) => ['product_online', 'attribute_set_code', 'store_view_code', 'configurable_variations'].some(has),

  headers: {
    visible: ['product_online'],
    compareAtPrice: ['msrp_price', 'msrp'],
    storeView: ['store_view_code'],
    variations: ['configurable_variations'],
    variationLabels: ['configurable_variation_labels'],
    usesDefaultTracking: ['use_config_manage_stock'],
    createdAt: ['created_at'],
    updatedAt: ['updated_at'],
  },

  dates: ['createdAt', 'updatedAt'],

  async grouping(table, columns, { findings }) {
    const parents = new Map<string, number>();
    const withDefaults = new Set<string>();
    if (columns.has('variations') || columns.has('storeView')) {
      for await (const row of table.rows()) {
        if (!columns.cell(row, 'storeView')) withDefaults.add(columns.cell(row, 'sku'));
        for (const variation of variationsOf(columns.cell(row, 'variations'))) {
          const sku = variation.get('sku');
          if (sku && !parents.has(sku)) parents.set(sku, row.number);
        }
      }
    }
    return (row) => {
      const sku = columns.cell(row, 'sku');
      if (!columns.cell(row, 'storeView') || !withDefaults.has(sku)) return parents.get(sku) ?? row.number;
      const place = { row: row.number, column: columns.headerOf('storeView') };
      findings.warn(place, 'The row is for one store view, and is left out. The product has its default values');
      return undefined;
    };
  },

  translate(rows) {
    for (const row of rows) translateCells(row);
    const product = rows.find((row) => row.get('variations')) ?? rows[0];
    // Names hold commas too, but with a space after them.
    product.splitCategories('categories', /,(?!\s)|,\s+(?=Default Category\/)/);
    product.categories = product.categories
      ?.map((path) => (path[0] === 'Default Category' ? path.slice(1) : path))
      .filter((path) => path.length > 0);
    if (!product.get('variations')) return rows;

    product.role = 'parent';
    const labels = pairsOf(product.get('variationLabels'));
    const bySku = Map.groupBy(rows, (row) => row.get('sku'));
    const variations = variationsOf(product.get('variations'));
    const children = variations.flatMap((variation) => {
      const sku = variation.get('sku') ?? '';
      const found = bySku.get(sku)?.filter((row) => row !== product) ?? [];
      bySku.delete(sku);
      const options = [...variation].filter(([code]) => code !== 'sku');
      for (const child of found) {
        child.role = 'child';
        child.variant = { enabled: child.get('visible') ? booleanOf(child.take('visible')) === true : undefined };
        child.setOptions(
          'sku',
          options.map(([code, value]) => [labels.get(code) || code, value]),
        );
        for (const field of ['visibility', 'categories']) child.take(field);
      }
      return found;
    });
    if (children.length < variations.length)
      product.warn('variations', 'Some of these variants are not in the file, or belong to an earlier product');
    else for (const field of ['variations', 'variationLabels']) product.take(field);
    return [product, ...children];
  },
};

function translateCells(row: ShopRow): void {
  const online = numberIn(row.get('visible'));
  if (online === 1 || online === 2) row.set('visible', online === 1 ? 'yes' : 'no');

  const isOut = row.get('inStock') !== '' && numberIn(row.get('inStock')) === 0;
  // Older versions write 0 where the shop's default applies, which is to manage stock.
  const followsDefault = numberIn(row.get('usesDefaultTracking')) === 1;
  const isUnmanaged = row.get('trackStock') !== '' && numberIn(row.get('trackStock')) === 0;
  if (isUnmanaged && followsDefault && (isOut || numberIn(row.get('stock')) > 0)) row.set('trackStock', 'yes');
  else if (isUnmanaged) row.take('inStock');
  // "Out of stock" stops backorders too.
  if (isOut && row.get('inStock')) row.set('backorder', 'no');
}
