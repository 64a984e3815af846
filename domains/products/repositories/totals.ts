import { type Db, type Sql, sql } from 'shelfline';
import type { CategorySet } from '../ancestry.ts';
import type { ProductRow, TotalRow } from '../entities.ts';
import type { Audience } from '../visibility.ts';

export type Standing = Pick<ProductRow, 'status' | 'inStock'>;

/** A condition: the categories' totals were counted for this version of the tree. */
export const countedFor = (ancestryVersion: string): Sql =>
  sql`exists (select 1 from product_catalog where ancestry_version = ${ancestryVersion})`;

/** Keeps the table `product_totals`. It knows nothing of the time, so its published products include the scheduled. */
export class Totals {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** No two gains may be for the same row. */
  async add(gains: readonly TotalRow[]): Promise<void> {
    const json = JSON.stringify(
      gains.map(({ kind, key, status, inStock, total }) => [kind, key, status, inStock, total]),
    );
    const rows = sql.byDialect({ sqlite: sql`json_each(${json})`, postgres: sql`json_array_elements(${json}::json)` });
    // Without a `where`, SQLite would take the `on` for that of a join.
    await this.#db.run(sql`insert into product_totals (kind, key, status, in_stock, total)
      select value ->> 0, value ->> 1, value ->> 2, cast(value ->> 3 as boolean), cast(value ->> 4 as integer)
      from ${rows} where true
      on conflict (kind, key, status, in_stock) do update set total = product_totals.total + excluded.total`);
  }

  async areCountedFor(ancestryVersion: string): Promise<boolean> {
    return (await this.#db.all(sql`select 1 where ${countedFor(ancestryVersion)}`)).length > 0;
  }

  /** Call it before adding the totals of all categories anew. */
  async clearCategories(ancestryVersion: string): Promise<void> {
    await this.#db.run(sql`delete from product_totals where kind = 'category'`);
    await this.#db.run(sql`update product_catalog set ancestry_version = ${ancestryVersion}`);
  }

  /** All live products, by what the categories' totals depend on. */
  async liveSets(): Promise<(CategorySet & Standing)[]> {
    const rows = await this.#db.all<{ ids: string; status: Standing['status']; stocked: number; count: number }>(sql`
      select cast(category_ids as text) as ids, status, cast(in_stock as integer) as stocked, count(*) as count
      from products where deleted_at is null group by 1, 2, 3`);
    return rows.map(({ ids, stocked, ...rest }) => ({ ...rest, categoryIds: JSON.parse(ids), inStock: stocked === 1 }));
  }

  /** Undefined if the totals were counted for another version of the tree. */
  async ofCategories(
    ids: readonly string[],
    ancestryVersion: string,
    { statuses }: Audience,
  ): Promise<Map<string | null, number> | undefined> {
    const rows = await this.#db.all<{ key: string | null; total: number }>(sql`
      select key, coalesce(sum(total), 0) as total from product_catalog
      left join product_totals on kind = 'category' and key in ${sql.list(ids)} and ${statuses}
      where ancestry_version = ${ancestryVersion} group by key`);
    return rows.length > 0 ? new Map(rows.map(({ key, total }) => [key, total])) : undefined;
  }
}
