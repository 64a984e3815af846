import { type Db, sortedPage, sql } from 'shelfline';
import {
  conflict,
  type ListSynonymGroups,
  maxSynonymGroups,
  notFound,
  type Page,
  type ParsedInputOf,
} from 'shelfline/contracts';
import { SynonymGroupEntity, type SynonymGroupRow } from './entities.ts';
import { entryKey } from './group.ts';

const live = sql`deleted_at is null`;

const sortColumns = { id: sql`id`, words: sql`words_key`, createdAt: sql`created_at`, updatedAt: sql`updated_at` };

const holding = (key: string) =>
  sql.byDialect({ sqlite: sql`instr(words_key, ${key}) > 0`, postgres: sql`strpos(words_key, ${key}) > 0` });

export class SynonymGroupRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A live group. Changes to it are saved when the handler ends. */
  async get(id: string): Promise<SynonymGroupRow> {
    const group = await this.getEvenIfDeleted(id);
    if (group.deletedAt) throw notFound(`The synonym group ${id} is deleted`);
    return group;
  }

  async getEvenIfDeleted(id: string): Promise<SynonymGroupRow> {
    const group = await this.#db.find(SynonymGroupEntity, { id });
    if (!group) throw notFound(`There is no synonym group ${id}`);
    return group;
  }

  /** Refuses if the store has no room for one more live group. */
  async checkRoom(): Promise<void> {
    if ((await this.#db.count(SynonymGroupEntity, sql`where ${live}`)) >= maxSynonymGroups)
      throw conflict(`A store can have at most ${maxSynonymGroups} synonym groups. Delete one first.`);
  }

  add(group: SynonymGroupRow): Promise<void> {
    return this.#db.insert(SynonymGroupEntity, [group]);
  }

  byIds(ids: readonly string[]): Promise<SynonymGroupRow[]> {
    return this.#db.select(SynonymGroupEntity, sql`where id in ${sql.list(ids)} and ${live}`);
  }

  async list(input: ParsedInputOf<typeof ListSynonymGroups>): Promise<Page<SynonymGroupRow>> {
    const where = sql`where ${sql.and(
      input.deleted ? sql`deleted_at is not null` : live,
      input.id && sql`id in ${sql.list(input.id)}`,
      input.search ? holding(entryKey(input.search)) : undefined,
    )}`;
    return {
      items: await this.#db.select(SynonymGroupEntity, sql`${where} ${sortedPage(input, sortColumns, ['words'])}`),
      total: await this.#db.count(SynonymGroupEntity, where),
    };
  }
}
