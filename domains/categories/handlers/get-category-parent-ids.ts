import { GetCategoryParentIds } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getCategoryParentIds = handle(GetCategoryParentIds, async ({ ids }, { categories }) =>
  Object.fromEntries((await categories.upwardsFrom(ids)).map(({ id, parentId }) => [id, parentId])),
);
