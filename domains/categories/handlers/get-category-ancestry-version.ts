import { GetCategoryAncestryVersion } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getCategoryAncestryVersion = handle(GetCategoryAncestryVersion, (_input, { versions }) =>
  versions.ofAncestry(),
);
