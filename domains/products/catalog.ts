import { hash, randomUUID } from 'node:crypto';
import { type Db, type Sql, sql } from 'shelfline';
import type { CategorySet } from './ancestry.ts';
import { CatalogEntity } from './entities.ts';
import type { Audience } from './visibility.ts';

interface RecordedCurrency {
  readonly code: string;
  readonly decimals: number;
}

const maxRememberedCharacters = 8_000_000;
/** What an entry costs beside its value. */
const entryCharacters = 250;

/** What holds for the catalog as a whole: its currency, and its version, by which counts are remembered. */
export class Catalog {
  readonly #db: Db;
  readonly #remembered = new Map<string, { readonly stamp: string; readonly value: string }>();
  #characters = 0;

  constructor(db: Db) {
    this.#db = db;
  }

  async currency(): Promise<RecordedCurrency | undefined> {
    const [row] = await this.#db.select(CatalogEntity, sql``);
    return row && { code: row.currency, decimals: row.decimals };
  }

  /** Returns the currency that counts: another process may have recorded its own first. */
  async recordCurrency(currency: RecordedCurrency): Promise<RecordedCurrency> {
    await this.#db.run(sql`insert into product_catalog (id, currency, decimals, version)
      values ('catalog', ${currency.code}, ${currency.decimals}, ${randomUUID()}) on conflict (id) do nothing`);
    return (await this.currency()) ?? currency;
  }

  async markChanged(): Promise<void> {
    await this.#db.run(sql`update product_catalog set version = ${randomUUID()}`);
  }

  /**
   * The value of a one-value `select`, as text. Counting costs as much as there are rows, so the database skips it
   * unless a product was written, by any process, or a scheduled one came due. `question` must identify the select.
   */
  async remember(question: unknown, audience: Audience, select: Sql): Promise<string> {
    const key = hash('sha256', JSON.stringify([audience.isStaff, question]));
    const known = this.#remembered.get(key);
    const lastDue = audience.isStaff
      ? sql`null`
      : sql`(select max(published_at) from products where deleted_at is null and ${audience.sees})`;
    const [row] = await this.#db.all<{ stamp: string; value: string | null }>(sql`
      select stamp, case when stamp = ${known?.stamp ?? ''} then null else cast((${select}) as text) end as value
      from (select version || coalesce(${lastDue}, '') as stamp from product_catalog) as catalog`);
    const value = row?.value ?? known?.value;
    if (!row || value === undefined) throw new Error('The table product_catalog has lost its row');

    if (row.stamp !== known?.stamp) this.#keep(key, row.stamp, value);
    return value;
  }

  /** The same for the rows of a select that has the columns `a` and `b`. */
  async rememberPairs<A, B>(question: unknown, audience: Audience, rows: Sql): Promise<[A, B][]> {
    const gathered = sql.byDialect({
      sqlite: sql`json_group_array(json_array(a, b))`,
      postgres: sql`json_agg(json_build_array(a, b))`,
    });
    return JSON.parse(
      await this.remember(question, audience, sql`select coalesce(${gathered}, '[]') from (${rows}) as pairs`),
    );
  }

  /** Counts products by their whole set of categories, so that one in two of them can count once in a common ancestor. */
  async categorySets(question: unknown, audience: Audience, where: Sql): Promise<CategorySet[]> {
    const rows = sql`select cast(category_ids as text) as a, count(*) as b from products where ${where} group by 1`;
    const sets = await this.rememberPairs<string, number>(['categories', question], audience, rows);
    return sets.map(([ids, count]) => ({ categoryIds: JSON.parse(ids), count }));
  }

  #keep(key: string, stamp: string, value: string): void {
    if (this.#characters > maxRememberedCharacters) {
      this.#remembered.clear();
      this.#characters = 0;
    }
    this.#characters += entryCharacters + value.length;
    this.#remembered.set(key, { stamp, value });
  }
}
