import { quoted } from '../../findings.ts';
import { booleanOf } from '../../reading/booleans.ts';
import type { Dialect, ShopRow } from './dialect.ts';

const optionNumbers = [1, 2, 3, 4, 5, 6];
const kindOf = (row: ShopRow) => row.get('rowType').toLowerCase();

/** An export names a picture by its id among Wix's media. */
const urlOf = (media: string) => (media.includes('/') ? media : `https://static.wixstatic.com/media/${media}`);
const listOf = (text: string) => text.split(';').flatMap((item) => item.trim() || []);
const withoutSwatch = (choice: string) => choice.replace(/^(#[\da-f]{3,8}|rgba?\([^)]*\)):/i, '');

/** Both of Wix's catalogs. Rows share a handle, and `fieldType` says whether each is the product, a variant or a picture. */
export const wix: Dialect = {
  recognises: (has) => has('handleid') || (has('fieldtype') && has('handle')),

  headers: {
    key: ['handleId'],
    rowType: ['fieldType'],
    description: ['description', 'plainDescription'],
    images: ['productImageUrl', 'media'],
    imageAlt: ['mediaAltText'],
    categories: ['collection', 'categorySlugs'],
    compareAtPrice: ['strikethroughPrice'],
    surcharge: ['surcharge'],
    discountMode: ['discountMode'],
    discount: ['discountValue'],
    backorder: ['preOrderEnabled'],
    choiceName: ['productOptionName#'],
    choices: ['productOptionDescription#', 'productOptionChoices#'],
  },

  grouping: async (_table, columns) => (row) => columns.cell(row, 'key') || columns.cell(row, 'slug') || row.number,

  translate(rows) {
    const [product, twin] = rows.filter((row) => !['variant', 'media'].includes(kindOf(row)));
    const variants = rows.filter((row) => kindOf(row) === 'variant');
    const pictured = rows.filter((row) => row === product || kindOf(row) === 'media');
    if (!product)
      for (const row of rows) row.error('rowType', "Belongs on the product's own row, which the file lacks");
    if (!product) return rows;
    twin?.error('rowType', `Row ${product.number} is a product with this slug too`);

    if (product.has('images')) {
      product.images = pictured.flatMap((row) => {
        const alt = row.take('imageAlt');
        return listOf(row.take('images')).map((media) => ({ url: urlOf(media), ...(alt && { alt }) }));
      });
    }
    if (product.has('categories')) product.categories = listOf(product.take('categories')).map((name) => [name]);
    const isPercent = product.take('discountMode').toLowerCase() === 'percent';
    if (isPercent && product.get('discount'))
      product.set('discount', `${product.get('discount').replace(',', '.')}%`, true);

    for (const variant of variants) translateVariant(variant, product);
    if (variants.length > 0) {
      product.role = 'parent';
      // An option that no variant has a choice of is still offered, so it stays in properties.
      const used = new Set(variants.flatMap(({ variant }) => Object.keys(variant.options ?? {})));
      for (const number of optionNumbers.filter((n) => used.has(product.get(`choiceName${n}`))))
        for (const field of ['choiceName', 'choices']) product.take(field + number);
    }
    for (const row of rows) row.take('rowType');
    return [product, ...variants];
  },
};

function translateVariant(row: ShopRow, product: ShopRow): void {
  row.role = 'child';
  for (const field of ['key', 'discountMode', 'discount']) row.take(field);
  if (!row.get('price')) row.inherit(product, 'price', 'compareAtPrice');
  row.inherit(product, 'discount', 'stock', 'backorder');
  const surcharge = row.amount('surcharge');
  if (surcharge) row.setAmount('price', row.amount('price') + surcharge);
  row.take('surcharge');

  const visible = row.take('visible');
  const enabled = booleanOf(visible);
  if (visible && enabled === undefined) row.error('visible', `${quoted(visible)} is not one of: true, false`);
  row.variant = { enabled };
  if (!row.has('choices1')) return;
  const nameOf = (number: number) => row.take(`choiceName${number}`) || product.get(`choiceName${number}`);
  row.setOptions(
    'choices1',
    optionNumbers.map((number) => [nameOf(number), withoutSwatch(row.take(`choices${number}`))]),
  );
}
