import { creation, plainSpelling } from 'shelfline';
import { CategoryCreated, EnsureCategoryPaths } from 'shelfline/contracts';
import { changeOf, newCategory, toCategory } from '../category.ts';
import type { CategoryRow } from '../entities.ts';
import { handle } from '../scope.ts';

/** The children of one parent: how many there are, and those of each name. */
interface Siblings {
  count: number;
  readonly byName: Map<string, CategoryRow[]>;
}

function siblingsByParent(categories: readonly CategoryRow[]): Map<string | null, Siblings> {
  const groups = [...Map.groupBy(categories, ({ parentId }) => parentId)];
  return new Map(
    groups.map(([parentId, rows]) => [
      parentId,
      { count: rows.length, byName: Map.groupBy(rows, ({ name }) => plainSpelling(name)) },
    ]),
  );
}

/** Works down all paths together, a level at a time, so the statements grow with the depth and not with the paths. */
export const ensureCategoryPaths = handle(
  EnsureCategoryPaths,
  async ({ paths }, { categories, tree, slugs, publish, now }) => {
    const walks = paths.map((names): { names: typeof names; ids: string[] } => ({ names, ids: [] }));
    const created: CategoryRow[] = [];
    const freeIds = new Set(paths.flat().flatMap((step) => (typeof step === 'string' ? [] : (step.newId ?? []))));
    for (const id of await categories.takenIds([...freeIds])) freeIds.delete(id);

    for (let depth = 0, open = walks; open.length > 0; open = open.filter(({ names }) => names.length > depth)) {
      const parentIds = depth === 0 ? null : [...new Set(open.flatMap(({ ids }) => ids.slice(-1)))];
      const level = siblingsByParent(await categories.childrenOf(parentIds));

      for (const { names, ids } of open) {
        const step = names[depth] ?? '';
        const { turn, newId, ...fields }: Exclude<typeof step, string> =
          typeof step === 'string' ? { name: step, turn: 1 } : step;
        const { name, slug = '' } = fields;
        const parentId = ids.at(-1) ?? null;
        const siblings = level.get(parentId) ?? { count: 0, byName: new Map<string, CategoryRow[]>() };
        level.set(parentId, siblings);
        const namesakes = siblings.byName.get(plainSpelling(name)) ?? [];
        siblings.byName.set(plainSpelling(name), namesakes);
        let category = (slug ? namesakes.find((row) => row.slug === slug) : undefined) ?? namesakes[turn - 1];
        // A turn that is skipped is filled too, or else the same path would lead to a new category each time.
        while (!category) {
          const isOwn = namesakes.length === turn - 1;
          const own = isOwn ? { ...fields, slug } : { name, slug: '' };
          const added = newCategory(own, { parentId, position: siblings.count++, depth }, now());
          if (isOwn && newId && freeIds.delete(newId)) added.id = newId;
          namesakes.push(added);
          created.push(added);
          category = namesakes[turn - 1];
        }
        ids.push(category.id);
      }
      depth++;
    }

    const suggested = await slugs.suggest(created.map(({ name, slug }) => ({ name, slug: slug || undefined })));
    for (const [index, category] of created.entries()) category.slug = suggested[index] ?? '';
    // Parents that are themselves new are not stored yet, and keep their first version.
    await tree.touch(created.map(({ parentId }) => parentId));
    await categories.add(created);
    for (const category of created) publish(CategoryCreated, changeOf(category, creation(toCategory(category))));
    return { paths: walks.map(({ ids }) => ids), createdIds: created.map(({ id }) => id) };
  },
);
