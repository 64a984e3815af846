import { byRowAbove, type Dialect } from './dialect.ts';

/** A product's row is also its first variant's. The rows of its other variants follow, with no title. */
export const squarespace: Dialect = {
  recognises: (has) =>
    has('product id [non editable]') ||
    has('hosted image urls') ||
    (['title', 'on sale', 'visible'].every(has) && ['product url', 'option value 1'].some(has) && !has('slug')),

  headers: { slug: ['product url'], images: ['hosted image urls', 'images', 'image'] },

  async grouping(_table, columns) {
    let above = '';
    return byRowAbove((row) => {
      const title = columns.cell(row, 'name');
      const isVariant = above !== '' && ['', above].includes(title) && columns.cell(row, 'optionValue1') !== '';
      if (!isVariant) above = title;
      return !isVariant;
    });
  },

  translate(rows) {
    const [product] = rows;
    for (const row of rows) row.keepSlug();
    product.set('images', product.get('images').replace(/\s+(?=https?:)/g, '\n'));
    return rows;
  },
};
