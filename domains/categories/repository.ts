import { type Db, fold, foldedKey, inOrderOf, type Sql, selectPage, sql } from 'shelfline';
import { categoryPaths, type ListCategories, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { CategoryEntity, type CategoryRow } from './entities.ts';

const live = sql`deleted_at is null`;

const sortColumns = {
  id: sql`id`,
  position: sql`position`,
  name: sql`name_key`,
  slug: sql`slug`,
  depth: sql`depth`,
  createdAt: sql`created_at`,
  updatedAt: sql`updated_at`,
};

export const childOf = (parentId: string | null): Sql =>
  parentId === null ? sql`parent_id is null` : sql`parent_id = ${parentId}`;

/** A table of `(root_id, id)`: each of these live categories with itself, and with each of its descendants. */
export const subtrees = (ids: readonly string[]): Sql => sql`
  with recursive subtree (root_id, id) as (
    select id, id from categories where id in ${sql.list(ids)} and ${live}
    union all
    select subtree.root_id, child.id from subtree join categories child on child.parent_id = subtree.id and child.deleted_at is null
  )`;

/** A table of `(id, parent_id)`: the categories that meet the condition, and all their ancestors, each once. */
export const upwards = (start: Sql): Sql => sql`
  with recursive upwards (id, parent_id) as (
    select id, parent_id from categories where ${start}
    union
    select parent.id, parent.parent_id from upwards join categories parent on parent.id = upwards.parent_id
  )`;

const ancestorIds = (ids: readonly string[]) =>
  sql`(${upwards(sql`id in ${sql.list(ids)}`)} select parent_id from upwards)`;

type Filters = Omit<ParsedInputOf<typeof ListCategories>, 'sort' | 'page'>;

export const defaultSortOf = ({ parent }: Filters): ('depth' | 'position')[] =>
  parent === undefined ? ['depth', 'position'] : ['position'];

function conditionOf({ id, slug, name, search, parent, ancestorsOf, deleted }: Filters): Sql {
  return sql.and(
    deleted ? sql`deleted_at is not null` : live,
    id && sql`id in ${sql.list(id)}`,
    slug !== undefined && sql`slug = ${slug}`,
    name !== undefined && sql`name_key = ${foldedKey(name)}`,
    search !== undefined && sql.contains(sql`name_key`, fold(search.trim())),
    parent !== undefined && childOf(parent),
    ancestorsOf !== undefined && sql`id in ${ancestorIds([ancestorsOf])}`,
  );
}

export class CategoryRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A live category. Changes to it are saved when the handler ends. */
  async get(id: string): Promise<CategoryRow> {
    const category = await this.getEvenIfDeleted(id);
    if (category.deletedAt) throw notFound(`The category ${id} is deleted`);
    return category;
  }

  async getEvenIfDeleted(id: string): Promise<CategoryRow> {
    const category = await this.#db.find(CategoryEntity, { id });
    if (!category) throw notFound(`There is no category ${id}`);
    return category;
  }

  add(categories: readonly CategoryRow[]): Promise<void> {
    return this.#db.insert(CategoryEntity, categories);
  }

  notePathChange(id: string): void {
    this.#db.noteChanges(categoryPaths, [id]);
  }

  byIds(ids: readonly string[]): Promise<CategoryRow[]> {
    return this.#db.select(CategoryEntity, sql`where id in ${sql.list(ids)} and ${live}`);
  }

  /** In the order asked. */
  async listed(ids: readonly string[], deleted = false): Promise<CategoryRow[]> {
    const rows = await this.withDeleted(ids);
    return inOrderOf(
      ids,
      rows.filter(({ deletedAt }) => (deletedAt !== null) === deleted),
    );
  }

  withDeleted(ids: readonly string[]): Promise<CategoryRow[]> {
    return this.#db.select(CategoryEntity, sql`where id in ${sql.list(ids)}`);
  }

  async idsAfter(id: string, limit: number): Promise<string[]> {
    const rest = sql`where id > ${id} order by id limit cast(${limit} as bigint)`;
    return (await this.#db.pick(CategoryEntity, ['id'], rest)).map((row) => row.id);
  }

  /** The categories that pass those of a list's filters which no locale changes. Undefined without such filters. */
  async idsMatching(filters: Filters): Promise<string[] | undefined> {
    const { id, slug, parent, ancestorsOf, deleted } = filters;
    if ([id, slug, parent, ancestorsOf].every((filter) => filter === undefined)) return undefined;
    const where = conditionOf({ id, slug, parent, ancestorsOf, deleted });
    return (await this.#db.pick(CategoryEntity, ['id'], sql`where ${where}`)).map((row) => row.id);
  }

  /** In their order among their siblings. Null stands for the top of the tree. */
  childrenOf(parentIds: readonly string[] | null): Promise<CategoryRow[]> {
    const under = parentIds ? sql`parent_id in ${sql.list(parentIds)}` : childOf(null);
    return this.#db.select(CategoryEntity, sql`where ${under} and ${live} order by parent_id, position`);
  }

  /** Those of these ids that a category has, even a deleted one. */
  async takenIds(ids: readonly string[]): Promise<string[]> {
    if (ids.length === 0) return [];
    return (await this.#db.pick(CategoryEntity, ['id'], sql`where id in ${sql.list(ids)}`)).map(({ id }) => id);
  }

  ancestorsOf(ids: readonly string[]): Promise<CategoryRow[]> {
    return this.#db.select(CategoryEntity, sql`where id in ${ancestorIds(ids)}`);
  }

  /** The live ones among `ids` and all their ancestors, each once. */
  upwardsFrom(ids: readonly string[]): Promise<Pick<CategoryRow, 'id' | 'parentId'>[]> {
    const start = sql`id in ${sql.list(ids)} and ${live}`;
    return this.#db.all(sql`${upwards(start)} select id, parent_id as "parentId" from upwards`);
  }

  async subtreeIds(ids: readonly string[]): Promise<Record<string, string[]>> {
    const rows = await this.#db.all<{ rootId: string; id: string }>(
      sql`${subtrees(ids)} select root_id as "rootId", id from subtree`,
    );
    const groups = [...Map.groupBy(rows, ({ rootId }) => rootId)];
    return Object.fromEntries(groups.map(([rootId, members]) => [rootId, members.map(({ id }) => id)]));
  }

  /** Those down to a depth. Parents come before their children. */
  levels(maxDepth: number): Promise<CategoryRow[]> {
    return this.#db.select(CategoryEntity, sql`where ${live} and depth <= ${maxDepth} order by depth, position`);
  }

  /** What a tree shows of a category's descendants, or of all but the roots, in the order of `levels`. */
  nodesUnder(root: CategoryRow | undefined, maxDepth: number) {
    const inSubtree = root && sql`id in (${subtrees([root.id])} select id from subtree)`;
    const inLevels = sql`depth > ${root?.depth ?? 0} and depth <= ${maxDepth}`;
    return this.#db.pick(
      CategoryEntity,
      ['id', 'name', 'slug', 'description', 'parentId'],
      sql`where ${sql.and(live, inLevels, inSubtree)} order by depth, position`,
    );
  }

  async list(input: ParsedInputOf<typeof ListCategories>): Promise<Page<CategoryRow>> {
    const where = conditionOf(input);
    const page = await selectPage(this.#db, CategoryEntity, input, {
      where,
      columns: sortColumns,
      integers: ['position', 'depth'],
      byDefault: defaultSortOf(input),
    });
    return { ...page, total: await this.#db.count(CategoryEntity, sql`where ${where}`) };
  }
}
