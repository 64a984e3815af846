import { hash, randomUUID } from 'node:crypto';
import { type Db, sql } from 'shelfline';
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
  readonly #remembered = new Map<string, { readonly stamp: string; readonly json: Promise<string> }>();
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
   * Counting costs as much as there are rows, so the work is skipped unless a product was written, by any process,
   * or a scheduled one came due. Those who ask at the same time share it. `question` must identify the work, and
   * the answer must survive JSON.
   */
  async remember<Answer>(question: unknown, audience: Audience, work: () => Promise<Answer>): Promise<Answer> {
    const key = hash('sha256', JSON.stringify([audience.isStaff, question]));
    const stamp = await this.#stampFor(audience);
    const known = this.#remembered.get(key);
    if (known?.stamp === stamp) return JSON.parse(await known.json);

    if (this.#characters > maxRememberedCharacters) {
      this.#remembered.clear();
      this.#characters = 0;
    }
    const json = work().then((answer) => JSON.stringify(answer));
    this.#remembered.set(key, { stamp, json });
    try {
      const text = await json;
      this.#characters += entryCharacters + text.length;
      return JSON.parse(text);
    } catch (error) {
      this.#remembered.delete(key);
      throw error;
    }
  }

  async #stampFor({ isStaff, sees }: Audience): Promise<string> {
    const lastDue = isStaff
      ? sql`null`
      : sql`(select max(published_at) from products where deleted_at is null and ${sees})`;
    const [row] = await this.#db.all<{ stamp: string }>(
      sql`select version || coalesce(${lastDue}, '') as stamp from product_catalog`,
    );
    if (!row) throw new Error('The table product_catalog has lost its row');
    return row.stamp;
  }
}
