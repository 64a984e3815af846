import { type Db, sortedPage, sql } from 'shelfline';
import type { ListAuditEntries, Page, ParsedInputOf } from 'shelfline/contracts';
import { EntryEntity, type EntryRow } from './entities.ts';
import type { Sight } from './sight.ts';

const byId = { id: sql`id`, createdAt: sql`id` };
/** The same order, for a span of time: sorting by id would walk the whole log to find it. */
const byTime = { id: sql`id`, createdAt: sql`created_at` };

const within = (sight: Sight) => sight !== 'all' && sql`event in ${sql.list(sight)}`;

export class EntryRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  add(entry: EntryRow): Promise<void> {
    return this.#db.insert(EntryEntity, [entry]);
  }

  /** Removes the oldest first, since putting a version back needs every entry after it. Returns how many it removed. */
  removeBefore(time: string, limit: number): Promise<number> {
    return this.#db.run(sql`delete from audit_entries where id in
      (select id from audit_entries where created_at < ${time} order by created_at, id limit ${limit})`);
  }

  byIds(ids: readonly string[], sight: Sight): Promise<EntryRow[]> {
    return this.#db.select(EntryEntity, sql`where ${sql.and(sql`id in ${sql.list(ids)}`, within(sight))}`);
  }

  /** These records' entries, from the one with this id on. */
  since(id: string, recordIds: readonly string[]): Promise<EntryRow[]> {
    return this.#db.select(EntryEntity, sql`where record_id in ${sql.list(recordIds)} and id >= ${id}`);
  }

  async list(input: ParsedInputOf<typeof ListAuditEntries>, sight: Sight): Promise<Page<EntryRow>> {
    const { record, recordType, actor, event, since, until } = input;
    const where = sql`where ${sql.and(
      within(sight),
      record !== undefined && sql`record_id = ${record}`,
      recordType !== undefined && sql`record_type = ${recordType}`,
      actor !== undefined && sql`actor_id = ${actor}`,
      event !== undefined && sql`event = ${event}`,
      since !== undefined && sql`created_at >= ${since}`,
      until !== undefined && sql`created_at < ${until}`,
    )}`;
    const sortColumns = (since ?? until) ? byTime : byId;
    return {
      items: await this.#db.select(EntryEntity, sql`${where} ${sortedPage(input, sortColumns, ['-createdAt'])}`),
      total: await this.#db.count(EntryEntity, where),
    };
  }
}
