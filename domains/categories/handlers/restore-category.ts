import { revise } from 'shelfline';
import { CategoryRestored, conflict, RestoreCategory } from 'shelfline/contracts';
import { changeOf, toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const restoreCategory = handle(
  RestoreCategory,
  async ({ id }, { categories, tree, versions, slugs, publish, now }) => {
    const category = await categories.getEvenIfDeleted(id);
    if (!category.deletedAt) return toCategory(category);
    const parent = category.parentId ? await categories.getEvenIfDeleted(category.parentId) : undefined;
    if (parent?.deletedAt) throw conflict(`Its parent "${parent.name}" is deleted. Restore that first.`);

    const [slug] = await slugs.suggest([category]);
    const place = await tree.open(category.parentId);
    await versions.markRearranged();
    categories.notePathChange(id);
    publish(CategoryRestored, changeOf(category, revise(category, { ...place, slug, deletedAt: null }, now())));
    return toCategory(category);
  },
);
