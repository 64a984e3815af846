import { GetCategoryAncestryVersion, GetCategorySubtreeIds } from 'shelfline/contracts';
import type { CategoryFilter } from './repositories/product-filter.ts';
import type { TaskContext } from './scope.ts';

/** An id that no live category has lets nothing through. */
export async function categoryFilter(id: string, { query }: Pick<TaskContext, 'query'>): Promise<CategoryFilter> {
  const { [id]: subtree = [] } = await query(GetCategorySubtreeIds, { ids: [id] });
  return { id, subtree, ancestryVersion: await query(GetCategoryAncestryVersion, {}) };
}
