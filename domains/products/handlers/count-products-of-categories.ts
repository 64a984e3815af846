import { CountProductsOfCategories, GetCategoryAncestryVersion, GetCategorySubtreeIds } from 'shelfline/contracts';
import { ancestryOf } from '../ancestry.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const countProductsOfCategories = handle(CountProductsOfCategories, async ({ ids }, context) => {
  const { catalog, facets, totals, shelves, query } = context;
  const audience = audienceOf(context);
  const tree = await query(GetCategoryAncestryVersion, {});
  const kept = await totals.ofCategories(ids, tree, audience);
  if (!kept) {
    const counts = await shelves.count(await query(GetCategorySubtreeIds, { ids }), audience);
    return Object.fromEntries(ids.map((id) => [id, counts[id] ?? 0]));
  }

  const scheduled = await catalog.remember(['scheduled', tree], audience, async () => {
    const sets = await facets.scheduledSets(audience);
    return Object.fromEntries((await ancestryOf(sets, context)).count(sets));
  });
  return Object.fromEntries(ids.map((id) => [id, (kept.get(id) ?? 0) - (scheduled[id] ?? 0)]));
});
