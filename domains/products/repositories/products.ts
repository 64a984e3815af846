import { type Db, foldedKey, inOrderOf, type Sql, sql } from 'shelfline';
import type { FindProducts, ParsedInputOf } from 'shelfline/contracts';
import { ProductEntity, type ProductRow } from '../entities.ts';
import { staff } from '../visibility.ts';
import { changedValues } from './changed-values.ts';

export class ProductRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Those that meet the condition, in the order asked. */
  async byIds(ids: readonly string[], condition: Sql = sql`true`): Promise<ProductRow[]> {
    return inOrderOf(ids, await this.#db.select(ProductEntity, sql`where id in ${sql.list(ids)} and ${condition}`));
  }

  fieldsOf<Field extends keyof ProductRow>(
    ids: readonly string[],
    fields: readonly Field[],
  ): Promise<Pick<ProductRow, Field>[]> {
    return this.#db.pick(ProductEntity, fields, sql`where id in ${sql.list(ids)}`);
  }

  byAnyKey({ ids, slugs, names, skus }: ParsedInputOf<typeof FindProducts>): Promise<ProductRow[]> {
    const live = sql`deleted_at is null`;
    return this.#db.select(
      ProductEntity,
      sql`where ${staff.opens} and id in (
        select id from products where id in ${sql.list(ids)}
        union select id from products where slug in ${sql.list(slugs)} and ${live}
        union select record_id from product_former_slugs where slug in ${sql.list(slugs)}
        union select id from products where name_key in ${sql.list(names.map(foldedKey))} and name in ${sql.list(names)} and ${live}
        union select product_id from product_variants where sku in ${sql.list(skus)} and ${live}
      ) order by id`,
    );
  }

  idsAfter(after: string, limit: number, condition: Sql = sql`true`): Promise<string[]> {
    return this.#ids(
      sql`select id from products where id > ${after} and ${condition} order by id limit cast(${limit} as bigint)`,
    );
  }

  idsWithoutImages(ids: readonly string[]): Promise<string[]> {
    return this.#ids(sql`select id from products where id in ${sql.list(ids)} and cast(images as text) = '[]'`);
  }

  /** Several deleted products can have one slug. */
  idsWithSlug(slug: string, deleted: boolean): Promise<string[]> {
    return this.#ids(
      sql`select id from products where slug = ${slug} and deleted_at is ${sql.raw(deleted ? 'not null' : 'null')}`,
    );
  }

  /** Products that have gone live, or whose sales have started or ended, with no event yet. */
  async idsDueBy(now: string, limit: number): Promise<string[]> {
    const ids = await this.#ids(sql`select id from products where due_at <= ${now}
      union all select product_id from product_variants where due_at <= ${now} limit cast(${limit} as bigint)`);
    return [...new Set(ids)];
  }

  add(products: readonly ProductRow[]): Promise<void> {
    return this.#db.insert(ProductEntity, products);
  }

  async update(row: ProductRow, stored: ProductRow): Promise<void> {
    this.#db.noteChanges('products', [row.id], row.deletedAt ? 'removed' : 'changed');
    await this.#db.update(ProductEntity, changedValues(row, stored), sql`id = ${row.id}`);
  }

  async #ids(statement: Sql): Promise<string[]> {
    return (await this.#db.all<{ id: string }>(statement)).map(({ id }) => id);
  }
}
