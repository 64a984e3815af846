import { GetCategorySubtreeIds } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getCategorySubtreeIds = handle(GetCategorySubtreeIds, ({ ids }, { categories }) =>
  categories.subtreeIds(ids),
);
