import { ListVariantStock } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { labelOf } from '../variant.ts';

export const listVariantStock = handle(ListVariantStock, async (input, context) => {
  const { items, total } = await context.stock.list(input);
  const products = await context.products.fieldsOf([...new Set(items.map((row) => row.productId))], ['id', 'name']);
  const names = new Map(products.map(({ id, name }) => [id, name]));
  return {
    items: items.map(({ id, sku, stock, options, productId }) => {
      const name = labelOf({ options, sku: null }, names.get(productId) ?? '');
      return { id, name, sku, stock, variantId: id, productId };
    }),
    total,
  };
});
