import { Database, type Db, service, sql } from 'shelfline';
import { type Link, LinkEntity } from './entities.ts';

export class LinkRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A command takes the write lock at its first statement. */
  async takeLock(): Promise<void> {
    await this.#db.all(sql`select 1`);
  }

  withKeys(format: string, keys: readonly string[]): Promise<Link[]> {
    return this.#db.select(LinkEntity, sql`where format = ${format} and file_key in ${sql.list(keys)}`);
  }

  ofProducts(ids: readonly string[]): Promise<Link[]> {
    return this.#db.select(LinkEntity, sql`where product_id in ${sql.list(ids)}`);
  }

  /** A product with variants has no SKU in the store, so only its link knows the one that the file gave it. */
  ofParentsWithSkus(skus: readonly string[]): Promise<Link[]> {
    return this.#db.select(LinkEntity, sql`where role = 'parent' and sku is not null and sku in ${sql.list(skus)}`);
  }

  add(links: readonly Link[]): Promise<void> {
    return this.#db.insert(LinkEntity, links);
  }

  async update({ format, fileKey, source, productId, ...values }: Link): Promise<void> {
    const same = sql`format = ${format} and file_key = ${fileKey} and source = ${source} and product_id = ${productId}`;
    await this.#db.update(LinkEntity, values, same);
  }
}

export const Links = service('Links', { db: Database }, ({ db }) => new LinkRepository(db));
