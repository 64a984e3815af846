import { type Db, sortedPage, sql } from 'shelfline';
import { notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import type { List__Many__ } from '../../contracts/__domain__.ts';
import { __One__Entity, type __One__Row } from './entities.ts';

const live = sql`deleted_at is null`;

const sortColumns = { id: sql`id`, name: sql`name`, createdAt: sql`created_at`, updatedAt: sql`updated_at` };

export class __One__Repository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Loads one __word__ that is not deleted. Changes to it are saved when the handler ends. */
  async get(id: string): Promise<__One__Row> {
    const __local__ = await this.getEvenIfDeleted(id);
    if (__local__.deletedAt) throw notFound(`The __word__ ${id} is deleted`);
    return __local__;
  }

  async getEvenIfDeleted(id: string): Promise<__One__Row> {
    const __local__ = await this.#db.find(__One__Entity, { id });
    if (!__local__) throw notFound(`There is no __word__ ${id}`);
    return __local__;
  }

  add(__local__: __One__Row): Promise<void> {
    return this.#db.insert(__One__Entity, [__local__]);
  }

  byIds(ids: readonly string[]): Promise<__One__Row[]> {
    return this.#db.select(__One__Entity, sql`where id in ${sql.list(ids)} and ${live}`);
  }

  async list(input: ParsedInputOf<typeof List__Many__>): Promise<Page<__One__Row>> {
    const where = sql`where ${sql.and(
      input.deleted ? sql`deleted_at is not null` : live,
      input.id && sql`id in ${sql.list(input.id)}`,
    )}`;
    return {
      items: await this.#db.select(__One__Entity, sql`${where} ${sortedPage(input, sortColumns)}`),
      total: await this.#db.count(__One__Entity, where),
    };
  }
}
