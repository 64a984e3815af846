import { type Db, SearchIndex, type Sql, sortedPage, sql } from 'shelfline';
import { type ListPosts, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { PostEntity, type PostRow } from './entities.ts';

const live = sql`deleted_at is null`;

const sortColumns = {
  id: sql`id`,
  title: sql`title_key`,
  slug: sql`slug`,
  publishedAt: { nullable: sql`published_at` },
  createdAt: sql`created_at`,
  updatedAt: sql`updated_at`,
  date: sql`coalesce(published_at, created_at)`,
  relevance: sql`score`,
};

export class PostRepository {
  readonly #db: Db;
  readonly #search: SearchIndex;

  constructor(db: Db) {
    this.#db = db;
    this.#search = new SearchIndex(db, 'post_search');
  }

  /** A live post. Changes to it are saved when the handler ends. */
  async get(id: string): Promise<PostRow> {
    const post = await this.getEvenIfDeleted(id);
    if (post.deletedAt) throw notFound(`The post ${id} is deleted`);
    return post;
  }

  async getEvenIfDeleted(id: string): Promise<PostRow> {
    const post = await this.#db.find(PostEntity, { id });
    if (!post) throw notFound(`There is no post ${id}`);
    return post;
  }

  async add(post: PostRow): Promise<void> {
    await this.#db.insert(PostEntity, [post]);
    await this.index([post]);
  }

  index(posts: readonly PostRow[]): Promise<void> {
    return this.#search.put(posts.map(({ id, title, content }) => ({ id, title, html: content })));
  }

  /** A store that was copied from another database has its posts, but not yet their index. */
  async awaitingIndex(): Promise<PostRow[]> {
    return (await this.#search.isEmpty()) ? this.#db.select(PostEntity, sql``) : [];
  }

  async idsDueBy(now: string): Promise<string[]> {
    const rows = await this.#db.all<{ id: string }>(sql`select id from posts where due_at <= ${now} order by due_at`);
    return rows.map(({ id }) => id);
  }

  byIds(ids: readonly string[], visible: Sql): Promise<PostRow[]> {
    return this.#db.select(PostEntity, sql`where ${sql.and(sql`id in ${sql.list(ids)}`, live, visible)}`);
  }

  async list(input: ParsedInputOf<typeof ListPosts>, visible: Sql): Promise<Page<PostRow>> {
    const { id, slug, published, search, deleted } = input;
    const found = search ? sql`join ${this.#search.matches(search)} on record_id = id` : sql``;
    const where = sql`${found} where ${sql.and(
      deleted ? sql`deleted_at is not null` : live,
      visible,
      id && sql`id in ${sql.list(id)}`,
      slug !== undefined && sql`slug = ${slug}`,
      published !== undefined && sql`published = ${published}`,
    )}`;
    return {
      items: await this.#db.select(
        PostEntity,
        sql`${where} ${sortedPage(input, sortColumns, [search ? 'relevance' : '-date'])}`,
      ),
      total: await this.#db.count(PostEntity, where),
    };
  }
}
