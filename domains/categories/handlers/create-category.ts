import { creation } from 'shelfline';
import { CategoryCreated, CreateCategory } from 'shelfline/contracts';
import { changeOf, newCategory, toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const createCategory = handle(CreateCategory, async (input, { categories, tree, slugs, publish, now }) => {
  const slug = await slugs.choose(input.slug, input.name);
  const place = await tree.open(input.parentId ?? null, input.position);
  const category = newCategory({ ...input, slug }, place, now());
  await categories.add([category]);
  publish(CategoryCreated, changeOf(category, creation(toCategory(category))));
  return toCategory(category);
});
