import { CountProductsOfCategories, GetCategoryAncestryVersion, GetCategorySubtreeIds } from 'shelfline/contracts';
import { ancestryOf } from '../ancestry.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const countProductsOfCategories = handle(CountProductsOfCategories, async ({ ids }, context) => {
  const { totals, shelves, query } = context;
  const audience = audienceOf(context);
  const kept = await totals.ofCategories(ids, await query(GetCategoryAncestryVersion, {}), audience);
  if (!kept) {
    const counts = await shelves.count(await query(GetCategorySubtreeIds, { ids }), audience);
    return Object.fromEntries(ids.map((id) => [id, counts[id] ?? 0]));
  }

  const sets = await totals.scheduledSets(audience);
  const scheduled = (await ancestryOf(sets, context)).count(sets);
  return Object.fromEntries(ids.map((id) => [id, (kept.get(id) ?? 0) - (scheduled.get(id) ?? 0)]));
});
