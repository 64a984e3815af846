import { type Db, sql } from 'shelfline';
import { type Link, LinkEntity } from './entities.ts';

export class LinkRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Each post's links are in their order. */
  async ofPosts(ids: readonly string[]): Promise<Link[]> {
    const links = await this.#db.select(LinkEntity, sql`where post_id in ${sql.list(ids)}`);
    return links.sort((a, b) => a.position - b.position);
  }

  ofProducts(ids: readonly string[]): Promise<Link[]> {
    return this.#db.select(LinkEntity, sql`where product_id in ${sql.list(ids)}`);
  }

  async replace(postId: string, productIds: readonly string[]): Promise<void> {
    await this.#db.run(sql`delete from related_product_links where post_id = ${postId}`);
    await this.#db.insert(
      LinkEntity,
      productIds.map((productId, position) => ({ postId, productId, position })),
    );
  }
}
