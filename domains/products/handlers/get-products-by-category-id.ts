import { GetCategoriesByIds, GetProductsByCategoryId, ListProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getProductsByCategoryId = handle(GetProductsByCategoryId, async ({ categoryId, ...paging }, { query }) => {
  const categories = await query(GetCategoriesByIds, { ids: [categoryId] });
  return query(ListProducts, { ...paging, category: categories.map(({ slug }) => slug) });
});
