import { inOrderOf, revise } from 'shelfline';
import { CategoryUpdated, MoveCategories, notFound } from 'shelfline/contracts';
import { changeOf } from '../category.ts';
import { handle } from '../scope.ts';

export const moveCategories = handle(
  MoveCategories,
  async ({ ids, parentId }, { categories, tree, versions, publish, now }) => {
    const named = new Map(inOrderOf(ids, await categories.byIds(ids)).map((category) => [category.id, category]));
    const unknown = ids.findIndex((id) => !named.has(id));
    if (unknown >= 0) throw notFound(`There is no category ${ids[unknown]}`, 'ids', unknown);
    const moving = [...named.values()].filter((category) => category.parentId !== parentId);
    if (moving.length === 0) return { movedIds: [] };

    const moved = await tree.moveAll(moving, parentId);
    await versions.markRearranged();
    for (const [at, category] of moving.entries()) {
      const { position, depth } = moved[at] ?? category;
      categories.notePathChange(category.id);
      publish(CategoryUpdated, changeOf(category, revise(category, { parentId, position, depth }, now())));
    }
    return { movedIds: moving.map(({ id }) => id) };
  },
);
