import { type Db, foldedKey, type Sql, sortedPage, sql } from 'shelfline';
import type { ListVariantStock, Page, ParsedInputOf } from 'shelfline/contracts';
import { VariantEntity, type VariantRow } from '../entities.ts';

type Input = ParsedInputOf<typeof ListVariantStock>;

const sortColumns = {
  id: sql`product_variants.id`,
  product: sql`product_id`,
  position: sql`position`,
  sku: { nullable: sql`sku` },
  stock: { nullable: sql`stock` },
};

const contains = (text: Sql, part: Sql): Sql =>
  sql.byDialect({ sqlite: sql`instr(${text}, ${part}) > 0`, postgres: sql`strpos(${text}, ${part}) > 0` });

const optionValues = sql.byDialect({
  sqlite: sql`json_each(product_variants.options)`,
  postgres: sql`json_each_text(cast(product_variants.options as json))`,
});

const hasWord = (word: string): Sql => sql`(${contains(sql`name_key`, sql`${foldedKey(word)}`)}
  or ${contains(sql`lower(sku)`, sql`lower(${word})`)}
  or exists (select 1 from ${optionValues} where ${contains(sql`lower(value)`, sql`lower(${word})`)}))`;

const isLow = (threshold: number): Sql =>
  sql`(stock is not null and stock <= ${threshold} and enabled and status <> 'archived')`;

/** Stock as staff see it, whatever the public may. */
export class StockRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async list({ id, product, search = '', low, sort, page }: Input): Promise<Page<VariantRow>> {
    const rows = sql`join products on products.id = product_id where ${sql.and(
      sql`product_variants.deleted_at is null and (products.deleted_at is null) is true`,
      id !== undefined && sql`product_variants.id in ${sql.list(id)}`,
      product !== undefined && sql`product_id = ${product}`,
      low !== undefined && (low.is ? isLow(low.threshold) : sql`not ${isLow(low.threshold)}`),
      ...(search.match(/\S+/g) ?? []).map(hasWord),
    )}`;
    const order = sortedPage({ sort, page }, sortColumns, ['product', 'position']);
    const options = { aside: (id ?? product) === undefined };
    return {
      items: await this.#db.select(VariantEntity, sql`${rows} ${order}`, options),
      total: await this.#db.count(VariantEntity, rows, options),
    };
  }

  async sums(productIds: readonly string[]): Promise<Record<string, number>> {
    const rows = await this.#db.all<{ id: string; total: number | string }>(
      sql`select product_id as id, sum(stock) as total from product_variants
        where product_id in ${sql.list(productIds)} and deleted_at is null and (stock is not null) is true
        group by product_id`,
    );
    return Object.fromEntries(rows.map(({ id, total }) => [id, Number(total)]));
  }
}
