import { type Db, fold, sortedPage, sql } from 'shelfline';
import { type ListMedia, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { MediaEntity, type MediaRow } from './entities.ts';

const live = sql`deleted_at is null`;

const sortColumns = {
  id: sql`id`,
  fileName: sql`search_key`,
  size: sql`size`,
  createdAt: sql`created_at`,
  updatedAt: sql`updated_at`,
};

const holding = (word: string) =>
  sql.byDialect({ sqlite: sql`instr(search_key, ${word}) > 0`, postgres: sql`strpos(search_key, ${word}) > 0` });

export class MediaRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A live picture. Changes to it are saved when the handler ends. */
  async get(id: string): Promise<MediaRow> {
    const picture = await this.#db.find(MediaEntity, { id });
    if (!picture || picture.deletedAt) throw notFound(`There is no picture ${id}`);
    return picture;
  }

  /** Finds a deleted one too. Changes to it are saved when the handler ends. */
  async findByHash(hash: string): Promise<MediaRow | undefined> {
    return (await this.#db.find(MediaEntity, { hash })) ?? undefined;
  }

  add(picture: MediaRow): Promise<void> {
    return this.#db.insert(MediaEntity, [picture]);
  }

  byIds(ids: readonly string[]): Promise<MediaRow[]> {
    return this.#db.select(MediaEntity, sql`where id in ${sql.list(ids)} and ${live}`);
  }

  byHashes(hashes: readonly string[]): Promise<MediaRow[]> {
    return this.#db.select(MediaEntity, sql`where hash in ${sql.list(hashes)} and ${live}`);
  }

  async byHash(hash: string): Promise<MediaRow | undefined> {
    return (await this.#db.select(MediaEntity, sql`where hash = ${hash} and ${live}`))[0];
  }

  async list(input: ParsedInputOf<typeof ListMedia>): Promise<Page<MediaRow>> {
    const words = fold(input.search ?? '').match(/\S+/g) ?? [];
    const where = sql`where ${sql.and(
      live,
      input.id && sql`id in ${sql.list(input.id)}`,
      input.hash && sql`hash in ${sql.list(input.hash)}`,
      ...words.map(holding),
    )}`;
    return {
      items: await this.#db.select(MediaEntity, sql`${where} ${sortedPage(input, sortColumns, ['-createdAt'])}`),
      total: await this.#db.count(MediaEntity, where),
    };
  }
}
