import { plainSpelling } from 'shelfline';
import type { Category } from 'shelfline/contracts';

/** A category with its way up the tree. */
export interface Lineage extends Category {
  readonly parent: Lineage | undefined;
  /** Its turn among siblings of the same name, from 1. */
  readonly turn: number;
}

/** From the root down to the category itself. */
export function pathTo(category: Lineage | undefined): Lineage[] {
  const path: Lineage[] = [];
  for (let level = category; level; level = level.parent) path.push(level);
  return path.reverse();
}

/** By id, each category followed by its descendants. Siblings must come in their order. */
export function lineagesOf(categories: readonly Category[]): Map<string, Lineage> {
  const children = Map.groupBy(categories, ({ parentId }) => parentId);
  const lineages = new Map<string, Lineage>();

  function addChildren(parent?: Lineage): void {
    const turns = new Map<string, number>();
    for (const category of children.get(parent?.id ?? null) ?? []) {
      const name = plainSpelling(category.name);
      const turn = (turns.get(name) ?? 0) + 1;
      turns.set(name, turn);
      const lineage = { ...category, parent, turn };
      lineages.set(category.id, lineage);
      addChildren(lineage);
    }
  }
  addChildren();
  return lineages;
}
