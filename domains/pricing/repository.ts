import { type Currency, type Db, sql } from 'shelfline';
import type { Variant } from 'shelfline/contracts';
import { CurrencyEntity, PriceEntity, type PriceRow } from './entities.ts';
import { isEmpty, nextDue } from './price.ts';

export class PriceRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async ofVariants(ids: readonly string[], currencies: readonly string[]): Promise<PriceRow[]> {
    if (ids.length === 0 || currencies.length === 0) return [];
    // `is true` keeps the database to one lookup for each variant.
    return this.#db.select(
      PriceEntity,
      sql`where variant_id in ${sql.list(ids)} and (currency in ${sql.list(currencies)}) is true`,
    );
  }

  dueBy(now: string, limit: number): Promise<PriceRow[]> {
    return this.#db.select(PriceEntity, sql`where due_at <= ${now} limit cast(${limit} as bigint)`);
  }

  async save(row: PriceRow, now: string): Promise<void> {
    const key = sql`variant_id = ${row.variantId} and currency = ${row.currency}`;
    await this.#db.run(sql`delete from pricing_prices where ${key}`);
    if (!isEmpty(row)) await this.#db.insert(PriceEntity, [{ ...row, dueAt: nextDue(row, now) }]);
  }

  /** Tells the lists and the change feed that these variants, and so their products, cost something else. */
  noteChanges(variants: readonly Pick<Variant, 'id' | 'productId'>[]): void {
    for (const { id, productId } of variants) {
      this.#db.noteChanges('products', [productId]);
      this.#db.noteChanges('variants', [id]);
    }
  }

  async recordedDecimals(): Promise<Map<string, number>> {
    return new Map((await this.#db.select(CurrencyEntity, sql``)).map(({ code, decimals }) => [code, decimals]));
  }

  /** Gives the decimals that count: another process may have recorded its own first. */
  async recordDecimals(currencies: readonly Currency[]): Promise<Map<string, number>> {
    for (const { code, decimals } of currencies) {
      await this.#db.run(sql`insert into pricing_currencies (code, decimals)
        values (${code}, ${decimals}) on conflict (code) do nothing`);
    }
    return this.recordedDecimals();
  }
}
