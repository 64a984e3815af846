import { touch } from 'shelfline';
import { CategoryUpdated, ReviseCategories } from 'shelfline/contracts';
import { changeOf } from '../category.ts';
import { handle } from '../scope.ts';

export const reviseCategories = handle(ReviseCategories, async ({ changes }, { categories, publish, now }) => {
  for (const [id, changed] of Object.entries(changes)) {
    const category = await categories.get(id);
    touch(category, now());
    publish(CategoryUpdated, changeOf(category, changed));
  }
});
