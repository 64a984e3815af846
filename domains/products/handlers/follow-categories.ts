import { CategoryDeleted, CategoryRestored, CategoryUpdated } from 'shelfline/contracts';
import { subscribe } from '../scope.ts';
import { recountCategories } from '../writing/retotal.ts';

/** Until this has run, reads see that the totals are of an earlier tree, and count for themselves. */
export const followCategories = subscribe(
  'followCategories',
  [CategoryUpdated, CategoryDeleted, CategoryRestored],
  (_change, context) => recountCategories(context),
);
