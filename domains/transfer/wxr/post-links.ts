import { Database, type Db, defineEntity, p, type RowOf, service, sql } from 'shelfline';

/** Says which post an item of a blog's export became. */
export const PostLinkEntity = defineEntity({
  name: 'TransferPostLink',
  tableName: 'transfer_post_links',
  properties: {
    fileKey: p.text().primary(),
    /** `name:` and the name that was declared, or `url:` and the blog's address. */
    source: p.text().primary(),
    postId: p.text(),
    /** The item's date, slug and title as the file last gave them. They identify it after the blog has moved. */
    fingerprint: p.text(),
  },
  indexes: [{ name: 'transfer_post_links_post', properties: ['postId'] }],
});
export type PostLink = RowOf<typeof PostLinkEntity>;

export class PostLinkRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  withKeys(keys: readonly string[]): Promise<PostLink[]> {
    return this.#db.select(PostLinkEntity, sql`where file_key in ${sql.list(keys)} order by source`);
  }

  ofPosts(ids: readonly string[]): Promise<PostLink[]> {
    return this.#db.select(PostLinkEntity, sql`where post_id in ${sql.list(ids)}`);
  }

  async set(source: string, links: readonly Omit<PostLink, 'source'>[]): Promise<void> {
    const keys = sql.list(links.map(({ fileKey }) => fileKey));
    await this.#db.run(sql`delete from transfer_post_links where source = ${source} and file_key in ${keys}`);
    await this.#db.insert(
      PostLinkEntity,
      links.map((link) => ({ ...link, source })),
    );
  }
}

export const PostLinks = service('PostLinks', { db: Database }, ({ db }) => new PostLinkRepository(db));
