import { revise } from 'shelfline';
import { CategoryDeleted, conflict, DeleteCategory } from 'shelfline/contracts';
import { changeOf, toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const deleteCategory = handle(DeleteCategory, async ({ id }, { categories, tree, versions, publish, now }) => {
  const category = await categories.get(id);
  const children = await tree.countChildren(id);
  if (children > 0)
    throw conflict(`"${category.name}" still has subcategories (${children}). Move or delete them first.`);

  await tree.close(category);
  await versions.markRearranged();
  categories.notePathChange(id);
  publish(CategoryDeleted, changeOf(category, revise(category, { deletedAt: now() }, now())));
  return toCategory(category);
});
