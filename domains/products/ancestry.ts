import { GetCategoryParentIds } from 'shelfline/contracts';
import type { TaskContext } from './scope.ts';

/** So many products that have the same categories. */
export interface CategorySet {
  readonly categoryIds: readonly string[];
  readonly count: number;
}

/** The part of the tree that stands above some products. */
export class Ancestry {
  readonly #parents: Readonly<Record<string, string | null>>;

  constructor(parents: Readonly<Record<string, string | null>>) {
    this.#parents = parents;
  }

  /** The live ones among these categories, and their ancestors, each once: all that list a product that has them. */
  reachedFrom(categoryIds: readonly string[]): Set<string> {
    const reached = new Set<string>();
    for (const start of categoryIds) {
      for (let id: string | null = start; id && id in this.#parents && !reached.has(id); id = this.#parents[id] ?? null)
        reached.add(id);
    }
    return reached;
  }

  /** How many of these products each category lists. */
  count(sets: readonly CategorySet[]): Map<string, number> {
    const counts = new Map<string, number>();
    for (const { categoryIds, count } of sets) {
      for (const id of this.reachedFrom(categoryIds)) counts.set(id, (counts.get(id) ?? 0) + count);
    }
    return counts;
  }
}

export async function ancestryOf(
  sets: readonly Pick<CategorySet, 'categoryIds'>[],
  { query }: Pick<TaskContext, 'query'>,
): Promise<Ancestry> {
  const ids = [...new Set(sets.flatMap(({ categoryIds }) => categoryIds))];
  return new Ancestry(await query(GetCategoryParentIds, { ids }));
}
