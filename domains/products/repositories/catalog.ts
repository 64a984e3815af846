import { type Db, sql } from 'shelfline';
import { CatalogEntity } from '../entities.ts';

interface RecordedCurrency {
  readonly code: string;
  readonly decimals: number;
}

/** What holds for the catalog as a whole. */
export class Catalog {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async currency(): Promise<RecordedCurrency | undefined> {
    const [row] = await this.#db.select(CatalogEntity, sql``);
    return row && { code: row.currency, decimals: row.decimals };
  }

  /** Returns the currency that counts: another process may have recorded its own first. */
  async recordCurrency(currency: RecordedCurrency): Promise<RecordedCurrency> {
    await this.#db.run(sql`insert into product_catalog (id, currency, decimals)
      values ('catalog', ${currency.code}, ${currency.decimals}) on conflict (id) do nothing`);
    return (await this.currency()) ?? currency;
  }
}
