import { ListVariants, readAllProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { audienceOf } from '../visibility.ts';

export const listVariants = handle(ListVariants, async (input, context) => {
  if (input.deleted) context.authorize(readAllProducts);
  const { items, total } = await context.variants.list(input, audienceOf(context), context.now());
  return { items: items.map(showVariants(context)), total };
});
