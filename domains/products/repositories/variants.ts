import { type Db, type Sql, sortedPage, sql } from 'shelfline';
import { type ListVariants, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import type { Catalog } from '../catalog.ts';
import { VariantEntity, type VariantRow } from '../entities.ts';
import { type Audience, staff } from '../visibility.ts';
import { isSeenBy, unindexed } from './product-filter.ts';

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

const productIsSeenBy = (audience: Audience): Sql =>
  unindexed(
    sql`exists (select 1 from products where products.id = product_variants.product_id and ${isSeenBy(audience)})`,
  );

export class VariantRepository {
  readonly #db: Db;
  readonly #catalog: Catalog;

  constructor(db: Db, catalog: Catalog) {
    this.#db = db;
    this.#catalog = catalog;
  }

  async getEvenIfDeleted(id: string): Promise<VariantRow> {
    const [variant] = await this.#db.select(VariantEntity, sql`where id = ${id}`);
    if (!variant) throw notFound(`There is no variant ${id}`);
    return variant;
  }

  byIds(ids: readonly string[], audience: Audience): Promise<VariantRow[]> {
    return this.#db.select(
      VariantEntity,
      sql`where id in ${sql.list(ids)} and ${unindexed(live)} and ${enabledFor(audience)} and ${productIsSeenBy(audience)}`,
    );
  }

  /** Live variants, in their order. With no audience, those of deleted products too. */
  ofProducts(productIds: readonly string[], audience?: Audience): Promise<VariantRow[]> {
    const owners = audience
      ? sql`(select id from products where id in ${sql.list(productIds)} and ${isSeenBy(audience)})`
      : sql.list(productIds);
    return this.#db.select(
      VariantEntity,
      sql`where product_id in ${owners} and ${live} and ${enabledFor(audience ?? staff)} order by product_id, position`,
    );
  }

  async list(input: ParsedInputOf<typeof ListVariants>, audience: Audience, now: string): Promise<Page<VariantRow>> {
    const { sku, product, deleted } = input;
    const filters = sql.and(
      deleted ? sql`deleted_at is not null` : live,
      enabledFor(audience),
      sku !== undefined && sql`sku = ${sku}`,
      product !== undefined && sql`product_id = ${product}`,
    );
    const where = sql`where ${filters} and ${productIsSeenBy(audience)}`;
    // With no filter to start from, starting from the products spares looking one up for each variant.
    const isFiltered = deleted || sku !== undefined || product !== undefined;
    const ofSeenProducts = sql`where ${filters} and product_id in (select id from products where ${live} and ${audience.sees})`;
    const count = () => this.#db.count(VariantEntity, isFiltered ? where : ofSeenProducts, { aside: !isFiltered });
    return {
      items: await this.#db.select(
        VariantEntity,
        sql`${where} ${sortedPage(input, { ...sortColumns, price: { nullable: priceAt(now) } }, product ? ['position'] : [])}`,
      ),
      total: await this.#catalog.remember(['variants', { sku, product, deleted }], audience, count),
    };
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

  async update({ id, ...values }: VariantRow): Promise<void> {
    this.#db.noteChanges('variants', [id], values.deletedAt ? 'removed' : 'changed');
    await this.#db.update(VariantEntity, values, sql`id = ${id}`);
  }
}
