import { type Db, type Sql, sql, touch } from 'shelfline';
import { invalid, maxCategoryLevels, notFound } from 'shelfline/contracts';
import type { Place } from './category.ts';
import { CategoryEntity, type CategoryRow } from './entities.ts';
import { childOf, subtrees, upwards } from './repository.ts';

const tooDeep = () => invalid(`The tree cannot be more than ${maxCategoryLevels} levels deep`, 'parentId');
const underItself = () => invalid('A category cannot be moved under itself or one of its descendants', 'parentId');

const idsOf = (rows: readonly { readonly id: string }[]) => rows.map(({ id }) => id);

/**
 * Keeps positions without gaps, depths true, and the tree free of cycles. A category's position and its subcategories
 * can be written through it, so its version moves when another's write changes either.
 */
export class CategoryTree {
  readonly #db: Db;
  readonly #now: () => string;

  constructor(db: Db, now: () => string) {
    this.#db = db;
    this.#now = now;
  }

  /** Makes room for a category that has no children: at `position`, or else last. */
  async open(parentId: string | null, position?: number): Promise<Place> {
    const depth = await this.#depthUnder(parentId);
    if (depth >= maxCategoryLevels) throw tooDeep();
    const siblings = await this.countChildren(parentId);
    const place = { parentId, position: Math.min(position ?? siblings, siblings), depth };
    if (place.position < siblings) await this.#shift(parentId, place.position, +1);
    await this.touch([parentId]);
    return place;
  }

  /** Closes the gap that a category leaves. */
  async close({ parentId, position }: Place): Promise<void> {
    await this.#shift(parentId, position + 1, -1);
    await this.touch([parentId]);
  }

  /** Moves everything around a category for its new place, which it returns. The caller sets it on the category. */
  async move(category: CategoryRow, parentId = category.parentId, position?: number): Promise<Place> {
    const stays = parentId === category.parentId;
    if (stays && (position ?? category.position) === category.position)
      return { parentId, position: category.position, depth: category.depth };

    const depth = stays ? category.depth : await this.#carryDescendants(category, parentId);
    const others = (await this.countChildren(parentId)) - (stays ? 1 : 0);
    const place = { parentId, position: Math.min(position ?? others, others), depth };
    if (!stays) {
      await this.#shift(category.parentId, category.position + 1, -1);
      await this.#shift(parentId, place.position, +1);
    } else if (place.position > category.position)
      await this.#shift(parentId, category.position + 1, -1, place.position);
    else await this.#shift(parentId, place.position, +1, category.position - 1);
    await this.touch([category.parentId, parentId]);
    return place;
  }

  /** Puts categories from elsewhere last under a parent, and returns them as they then are. One may be inside another. */
  async moveAll(categories: readonly CategoryRow[], parentId: string | null): Promise<CategoryRow[]> {
    const ids = idsOf(categories);
    const depth = await this.#depthUnder(parentId);
    await this.#refuseCycle(ids, parentId);

    const first = await this.countChildren(parentId);
    const moved = categories.map((category, at) => ({ ...category, parentId, position: first + at, depth }));
    for (const category of moved) {
      touch(category, this.#now());
      const { id, position, updatedAt } = category;
      await this.#db.update(CategoryEntity, { parentId, position, updatedAt }, sql`id = ${id}`);
    }

    // The moved categories still have their old depths, which tell how far each subtree goes.
    const carried = await this.#db.all<{ id: string; rootId: string }>(
      sql`${subtrees(ids)} select id, root_id as "rootId" from subtree`,
    );
    const oldDepths = new Map(categories.map((category) => [category.id, category.depth]));
    for (const [by, rows] of Map.groupBy(carried, ({ rootId }) => depth - (oldDepths.get(rootId) ?? depth))) {
      await this.#deepen(sql`id in ${sql.list(idsOf(rows))}`, by);
    }

    const oldParentIds = [...new Set(categories.map((category) => category.parentId))];
    await this.#closeGaps(oldParentIds);
    await this.touch([...oldParentIds, parentId]);
    return moved;
  }

  /** Moves the versions of these categories. The top of the tree, which is null, has none. */
  async touch(ids: readonly (string | null)[]): Promise<void> {
    const named = ids.filter((id) => id !== null);
    if (named.length === 0) return;
    const rows = await this.#db.pick(CategoryEntity, ['id', 'updatedAt'], sql`where id in ${sql.list(named)}`);
    const now = this.#now();
    for (const row of rows) touch(row, now);
    for (const [updatedAt, alike] of Map.groupBy(rows, (row) => row.updatedAt))
      await this.#db.update(CategoryEntity, { updatedAt }, sql`id in ${sql.list(idsOf(alike))}`);
    this.#db.noteChanges('categories', idsOf(rows));
  }

  countChildren(parentId: string | null): Promise<number> {
    return this.#db.count(CategoryEntity, sql`where ${childOf(parentId)} and deleted_at is null`);
  }

  async #carryDescendants({ id, depth: from }: CategoryRow, parentId: string | null): Promise<number> {
    const to = await this.#depthUnder(parentId);
    await this.#refuseCycle([id], parentId);
    await this.#deepen(sql`id in (${subtrees([id])} select id from subtree) and id <> ${id}`, to - from);
    if (to >= maxCategoryLevels) throw tooDeep();
    return to;
  }

  async #refuseCycle(ids: readonly string[], parentId: string | null): Promise<void> {
    const [cycle] = await this.#db.all(
      sql`${upwards(sql`id = ${parentId}`)} select id from upwards where id in ${sql.list(ids)}`,
    );
    if (cycle) throw underItself();
  }

  async #deepen(among: Sql, by: number): Promise<void> {
    if (by === 0) return;
    await this.#update(sql`update categories set depth = depth + ${by} where ${among}`);
    if (await this.#db.count(CategoryEntity, sql`where depth >= ${maxCategoryLevels} and deleted_at is null`))
      throw tooDeep();
  }

  /** For the categories around the one that is written, which get no event of their own. */
  async #update(statement: Sql): Promise<string[]> {
    const changed = idsOf(await this.#db.all<{ id: string }>(sql`${statement} returning id`));
    this.#db.noteChanges('categories', changed);
    return changed;
  }

  async #depthUnder(parentId: string | null): Promise<number> {
    if (parentId === null) return 0;
    const [parent] = await this.#db.select(CategoryEntity, sql`where id = ${parentId} and deleted_at is null`);
    if (!parent) throw notFound(`There is no category ${parentId}`, 'parentId');
    return parent.depth + 1;
  }

  async #shift(parentId: string | null, from: number, by: number, upTo?: number): Promise<void> {
    const shifted = await this.#update(sql`update categories set position = position + ${by}
      where ${sql.and(childOf(parentId), sql`deleted_at is null and position >= ${from}`, upTo !== undefined && sql`position <= ${upTo}`)}`);
    await this.touch(shifted);
  }

  async #closeGaps(parentIds: readonly (string | null)[]): Promise<void> {
    const underOne = sql`parent_id in ${sql.list(parentIds.filter((id) => id !== null))}`;
    const under = parentIds.includes(null) ? sql`(${underOne} or parent_id is null)` : underOne;
    const shifted = await this.#update(sql`update categories set position = numbered.place
      from (select id as child_id, row_number() over (partition by parent_id order by position) - 1 as place
        from categories where ${under} and deleted_at is null) as numbered
      where id = numbered.child_id and position <> numbered.place`);
    await this.touch(shifted);
  }
}
