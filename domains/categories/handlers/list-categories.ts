import { ListCategories, readDeletedCategories } from 'shelfline/contracts';
import { toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const listCategories = handle(ListCategories, async (input, { categories, authorize }) => {
  if (input.deleted) authorize(readDeletedCategories);
  const page = await categories.list(input);
  return { ...page, items: page.items.map(toCategory) };
});
