import { type Db, inOrderOf, type Sql, sql } from 'shelfline';
import { notFound } from 'shelfline/contracts';
import { FormerPostSlug, PostEntity, type PostRow } from './entities.ts';

export class PostRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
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

  add(post: PostRow): Promise<void> {
    return this.#db.insert(PostEntity, [post]);
  }

  /** Those that meet the condition, in the order asked. */
  async byIds(ids: readonly string[], condition: Sql = sql`true`): Promise<PostRow[]> {
    return inOrderOf(ids, await this.#db.select(PostEntity, sql`where id in ${sql.list(ids)} and ${condition}`));
  }

  idsAfter(id: string, limit: number): Promise<string[]> {
    return this.#ids(sql`where id > ${id} order by id limit cast(${limit} as bigint)`);
  }

  /** Deleted ones too. */
  idsWithSlug(slug: string): Promise<string[]> {
    return this.#ids(sql`where slug = ${slug}`);
  }

  formerSlugsOf(ids: readonly string[]): Promise<{ slug: string; recordId: string }[]> {
    return this.#db.select(FormerPostSlug, sql`where record_id in ${sql.list(ids)}`);
  }

  idsDueBy(now: string): Promise<string[]> {
    return this.#ids(sql`where due_at <= ${now} order by due_at`);
  }

  async #ids(rest: Sql): Promise<string[]> {
    return (await this.#db.pick(PostEntity, ['id'], rest)).map(({ id }) => id);
  }
}
