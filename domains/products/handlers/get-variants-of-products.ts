import { pagesByOwner } from 'shelfline';
import { GetVariantsOfProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { audienceOf } from '../visibility.ts';

export const getVariantsOfProducts = handle(GetVariantsOfProducts, async ({ ids, limit }, context) => {
  const rows = await context.variants.ofProducts(ids, audienceOf(context));
  return pagesByOwner(rows.map(showVariants(context)), ({ productId }) => productId, limit);
});
