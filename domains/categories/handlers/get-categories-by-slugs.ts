import { GetCategoriesBySlugs } from 'shelfline/contracts';
import { toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const getCategoriesBySlugs = handle(GetCategoriesBySlugs, async (input, { slugs }) =>
  (await slugs.findAll(input.slugs)).map(toCategory),
);
