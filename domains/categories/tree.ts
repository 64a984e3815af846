import { type Db, type Sql, sql } from 'shelfline';
import { invalid, maxCategoryLevels, notFound } from 'shelfline/contracts';
import type { Place } from './category.ts';
import { CategoryEntity, type CategoryRow } from './entities.ts';
import { childOf, subtrees } from './repository.ts';

const tooDeep = () => invalid(`The tree cannot be more than ${maxCategoryLevels} levels deep`, 'parentId');

/** Keeps positions without gaps, depths true, and the tree free of cycles. */
export class CategoryTree {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Makes room for a category that has no children: at `position`, or else last. */
  async open(parentId: string | null, position?: number): Promise<Place> {
    const depth = await this.#depthUnder(parentId);
    if (depth >= maxCategoryLevels) throw tooDeep();
    const siblings = await this.countChildren(parentId);
    const place = { parentId, position: Math.min(position ?? siblings, siblings), depth };
    if (place.position < siblings) await this.#shift(parentId, place.position, +1);
    return place;
  }

  /** Closes the gap that a category leaves. */
  close({ parentId, position }: Place): Promise<void> {
    return this.#shift(parentId, position + 1, -1);
  }

  /** Moves everything around a category for its new place, which it returns. The caller sets it on the category. */
  async move(category: CategoryRow, parentId = category.parentId, position?: number): Promise<Place> {
    const stays = parentId === category.parentId;
    if (stays && (position ?? category.position) === category.position)
      return { parentId, position: category.position, depth: category.depth };

    const depth = stays ? category.depth : await this.#carryDescendants(category, parentId);
    const others = (await this.countChildren(parentId)) - (stays ? 1 : 0);
    const place = { parentId, position: Math.min(position ?? others, others), depth };
    await this.#shift(category.parentId, category.position + 1, -1, category.id);
    await this.#shift(parentId, place.position, +1, category.id);
    return place;
  }

  countChildren(parentId: string | null): Promise<number> {
    return this.#db.count(CategoryEntity, sql`where ${childOf(parentId)} and deleted_at is null`);
  }

  async #carryDescendants({ id, depth: from }: CategoryRow, parentId: string | null): Promise<number> {
    const to = await this.#depthUnder(parentId);
    const inSubtree = sql`id in (${subtrees([id])} select id from subtree)`;
    const [subtree] = await this.#db.all<{ deepest: number; holdsParent: number }>(sql`
      select max(depth) as deepest, count(case when id = ${parentId} then 1 end) as "holdsParent"
      from categories where ${inSubtree}`);

    if (subtree?.holdsParent)
      throw invalid('A category cannot be moved under itself or one of its descendants', 'parentId');
    if ((subtree?.deepest ?? from) - from + to >= maxCategoryLevels) throw tooDeep();
    if (to !== from)
      await this.#update(sql`update categories set depth = depth + ${to - from} where ${inSubtree} and id <> ${id}`);
    return to;
  }

  /** For the categories around the one that is written, which get no event of their own. */
  async #update(statement: Sql): Promise<void> {
    const changed = await this.#db.all<{ id: string }>(sql`${statement} returning id`);
    this.#db.noteChanges(
      'categories',
      changed.map(({ id }) => id),
    );
  }

  async #depthUnder(parentId: string | null): Promise<number> {
    if (parentId === null) return 0;
    const [parent] = await this.#db.select(CategoryEntity, sql`where id = ${parentId} and deleted_at is null`);
    if (!parent) throw notFound(`There is no category ${parentId}`, 'parentId');
    return parent.depth + 1;
  }

  async #shift(parentId: string | null, from: number, by: number, exceptId = ''): Promise<void> {
    await this.#update(sql`update categories set position = position + ${by}
      where ${childOf(parentId)} and deleted_at is null and position >= ${from} and id <> ${exceptId}`);
  }
}
