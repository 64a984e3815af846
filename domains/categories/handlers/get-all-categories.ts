import { GetAllCategories, maxCategoryLevels } from 'shelfline/contracts';
import { toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const getAllCategories = handle(GetAllCategories, async (_, { categories }) =>
  (await categories.levels(maxCategoryLevels)).map(toCategory),
);
