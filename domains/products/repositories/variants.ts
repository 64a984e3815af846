import { type Db, inOrderOf, type Sql, selectPage, sql } from 'shelfline';
import { type ListVariants, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { VariantEntity, type VariantRow } from '../entities.ts';
import { type Audience, staff } from '../visibility.ts';
import { changedValues } from './changed-values.ts';

const live = sql`deleted_at is null`;

const sortColumns = {
  id: sql`id`,
  sku: { nullable: sql`sku` },
  position: sql`position`,
  stock: { nullable: sql`stock` },
  // Ids grow with time, which saves an index.
  createdAt: sql`id`,
  updatedAt: sql`updated_at`,
};

const priceAt = (now: string): Sql => sql`case
  when sale_price < price and coalesce(sale_starts_at <= ${now}, true) and coalesce(sale_ends_at > ${now}, true)
  then sale_price else price end`;

const enabledFor = ({ isStaff }: Audience): Sql => (isStaff ? sql`true` : sql`enabled`);

const hasProduct = (condition: Sql): Sql =>
  sql`(exists (select 1 from products where products.id = product_variants.product_id and ${condition})) is true`;

type ListInput = ParsedInputOf<typeof ListVariants>;

/** Only a product's own list holds the variants of an unlisted one. */
const listed = ({ sku, product, deleted }: ListInput, audience: Audience): Sql =>
  sql.and(
    deleted ? sql`deleted_at is not null` : live,
    enabledFor(audience),
    sku !== undefined && sql`sku = ${sku}`,
    product !== undefined && sql`product_id = ${product}`,
    hasProduct(product === undefined ? audience.lists : audience.opens),
  );

export class VariantRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async getEvenIfDeleted(id: string): Promise<VariantRow> {
    const [variant] = await this.#db.select(VariantEntity, sql`where id = ${id}`);
    if (!variant) throw notFound(`There is no variant ${id}`);
    return variant;
  }

  byIds(ids: readonly string[], audience: Audience): Promise<VariantRow[]> {
    return this.#db.select(
      VariantEntity,
      sql`where id in ${sql.list(ids)} and (${live}) is true and ${enabledFor(audience)} and ${hasProduct(audience.opens)}`,
    );
  }

  /** Live variants, each product's in their order. With no audience, those of deleted products too. */
  async ofProducts(productIds: readonly string[], audience?: Audience): Promise<VariantRow[]> {
    // For a subquery or an `order by`, SQLite would set up a temporary table, which takes longer than the lookup.
    const rows = await this.#db.select(
      VariantEntity,
      sql`join products on products.id = product_id where products.id in ${sql.list(productIds)}
        and ${audience?.opens ?? sql`true`} and product_variants.deleted_at is null and ${enabledFor(audience ?? staff)}`,
    );
    return rows.sort((a, b) => a.position - b.position);
  }

  fieldsOfProducts<Field extends keyof VariantRow>(
    productIds: readonly string[],
    fields: readonly Field[],
  ): Promise<Pick<VariantRow, Field>[]> {
    return this.#db.pick(
      VariantEntity,
      fields,
      sql`where product_id in ${sql.list(productIds)} and ${live} order by product_id, id`,
    );
  }

  /** The variants with these SKUs, of products that meet the condition. */
  withSkus(
    skus: readonly string[],
    audience: Audience,
    condition: Sql,
  ): Promise<Pick<VariantRow, 'sku' | 'productId'>[]> {
    return this.#db.all(sql`select sku, product_id as "productId" from product_variants
      where sku in ${sql.list(skus)} and ${live} and ${enabledFor(audience)} and ${hasProduct(condition)}`);
  }

  /** Give it the total where that is known. */
  async list(input: ListInput, audience: Audience, now: string, total?: number): Promise<Page<VariantRow>> {
    const { product, sort } = input;
    const where = listed(input, audience);
    const page = await selectPage(this.#db, VariantEntity, input, {
      where,
      columns: { ...sortColumns, price: { nullable: priceAt(now) } },
      integers: ['position', 'price', 'stock'],
      byDefault: product ? ['position'] : [],
      aside: total !== undefined && sort.length > 0,
    });
    return { ...page, total: total ?? (await this.#db.count(VariantEntity, sql`where ${where}`)) };
  }

  /** The ids of all that a list holds. */
  idsListed(input: ListInput, audience: Audience): Promise<string[]> {
    return this.#ids(sql`where ${listed(input, audience)}`);
  }

  /** Those of these that a list holds, in the order asked. */
  async listedAmong(ids: readonly string[], input: ListInput, audience: Audience): Promise<VariantRow[]> {
    const where = sql`where id in ${sql.list(ids)} and (${listed(input, audience)}) is true`;
    return inOrderOf(ids, await this.#db.select(VariantEntity, where));
  }

  /** Deleted ones too. Each half has its own index. */
  async idsOfProduct(productId: string): Promise<string[]> {
    const among = (state: Sql) => this.#ids(sql`where product_id = ${productId} and ${state}`);
    return [...(await among(live)), ...(await among(sql`deleted_at is not null`))];
  }

  /** This and `fieldsOf` take deleted variants too. */
  idsAfter(after: string, limit: number): Promise<string[]> {
    return this.#ids(sql`where id > ${after} order by id limit cast(${limit} as bigint)`);
  }

  fieldsOf<Field extends keyof VariantRow>(
    ids: readonly string[],
    fields: readonly Field[],
  ): Promise<Pick<VariantRow, Field>[]> {
    return this.#db.pick(VariantEntity, fields, sql`where id in ${sql.list(ids)}`);
  }

  add(variants: readonly VariantRow[]): Promise<void> {
    return this.#db.insert(VariantEntity, variants);
  }

  /** For the variants of a product that is deleted or restored, which come and go with it. */
  noteChanges(variants: readonly VariantRow[], action: 'changed' | 'removed'): void {
    this.#db.noteChanges(
      'variants',
      variants.map(({ id }) => id),
      action,
    );
  }

  async update(row: VariantRow, stored: VariantRow): Promise<void> {
    this.#db.noteChanges('variants', [row.id], row.deletedAt ? 'removed' : 'changed');
    await this.#db.update(VariantEntity, changedValues(row, stored), sql`id = ${row.id}`);
  }

  async #ids(rest: Sql): Promise<string[]> {
    return (await this.#db.pick(VariantEntity, ['id'], rest)).map(({ id }) => id);
  }
}
