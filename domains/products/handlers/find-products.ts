import { FindProducts } from 'shelfline/contracts';
import { toProduct } from '../product.ts';
import { handle } from '../scope.ts';
import { toVariant } from '../variant.ts';

export const findProducts = handle(FindProducts, async (keys, { products, variants, currency, now }) => {
  const time = now();
  const found = await products.byAnyKey(keys);
  const owned = Map.groupBy(await variants.ofProducts(found.map(({ id }) => id)), ({ productId }) => productId);
  return found.map((row) => ({
    ...toProduct(row, currency, time, true),
    variants:
      owned.get(row.id)?.map((variant) =>
        Object.assign(toVariant(variant, currency, time), {
          regularCompareAtPrice: currency.format(variant.compareAtPrice),
        }),
      ) ?? [],
  }));
});
