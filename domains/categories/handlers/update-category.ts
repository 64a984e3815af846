import { foldedKey, hasChanges, revise, revisedSeo } from 'shelfline';
import { CategoryUpdated, UpdateCategory } from 'shelfline/contracts';
import { changeOf, toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const updateCategory = handle(
  UpdateCategory,
  async ({ id, parentId, position, ...fields }, { categories, tree, versions, slugs, publish, now }) => {
    const category = await categories.get(id);
    await slugs.change(category, fields.slug);
    const place = await tree.move(category, parentId, position);
    if (place.parentId !== category.parentId) await versions.markRearranged();
    const changes = revise(category, { ...fields, seo: revisedSeo(fields.seo, category.seo), ...place }, now());
    category.nameKey = foldedKey(category.name);
    if (changes.name || changes.parentId) categories.notePathChange(id);
    if (hasChanges(changes)) publish(CategoryUpdated, changeOf(category, changes));
    return toCategory(category);
  },
);
