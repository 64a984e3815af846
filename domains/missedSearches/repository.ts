import { randomUUID } from 'node:crypto';
import { type Db, sortedPage, sql } from 'shelfline';
import {
  type ListMissedSearches,
  type MissedSearch,
  maxMissedSearches,
  type Page,
  type ParsedInputOf,
} from 'shelfline/contracts';
import { MissedSearchEntity } from './entities.ts';

const sortColumns = { id: sql`id`, text: sql`text`, count: sql`count`, lastDay: sql`last_day` };

export class MissedSearchRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  byIds(ids: readonly string[]): Promise<MissedSearch[]> {
    return this.#db.select(MissedSearchEntity, sql`where id in ${sql.list(ids)}`);
  }

  async list(input: ParsedInputOf<typeof ListMissedSearches>): Promise<Page<MissedSearch>> {
    return {
      items: await this.#db.select(MissedSearchEntity, sortedPage(input, sortColumns, ['-count', '-lastDay', 'text'])),
      total: await this.#db.count(MissedSearchEntity, sql``),
    };
  }

  async add(counts: ReadonlyMap<string, number>, day: string): Promise<void> {
    // The usual ids hold the time at which they were made.
    const rows = Array.from(counts, ([text, count]) => sql`(${randomUUID()}, ${text}, ${count}, ${day})`);
    if (rows.length === 0) return;
    await this.#db.run(sql`insert into missed_searches (id, text, count, last_day) values ${sql.join(rows)}
      on conflict (text) do update set count = missed_searches.count + excluded.count, last_day = excluded.last_day`);
  }

  /** Keeps the commonest of those that were counted on this day or later. */
  async prune(firstDay: string): Promise<void> {
    await this.#db.run(sql`delete from missed_searches where id not in (
      select id from missed_searches where last_day >= ${firstDay}
      order by count desc, last_day desc, id limit cast(${maxMissedSearches} as bigint))`);
  }

  async remove(texts: readonly string[]): Promise<void> {
    await this.#db.run(sql`delete from missed_searches where text in ${sql.list(texts)}`);
  }
}
