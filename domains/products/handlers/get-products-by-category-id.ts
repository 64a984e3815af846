import { GetProductsByCategoryId } from 'shelfline/contracts';
import { categoryFilter } from '../category-filter.ts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const getProductsByCategoryId = handle(GetProductsByCategoryId, async ({ categoryId, ...paging }, context) => {
  const category = await categoryFilter(categoryId, context);
  const { items, total } = await context.products.list({ category }, paging, audienceOf(context));
  return { items: items.map(showTo(context)), total };
});
