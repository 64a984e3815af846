import { type Db, newRecord, sortedPage, sql } from 'shelfline';
import { type ListMediaCopies, type MediaCopy, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { CopyBatchEntity, CopyEntity, type CopyRow } from './entities.ts';

const sortColumns = { id: sql`id`, createdAt: sql`created_at`, updatedAt: sql`updated_at` };

export function toCopy({ position: _position, runner, leasedUntil: _leasedUntil, ...fields }: CopyRow): MediaCopy {
  return { ...fields, status: fields.finishedAt ? 'finished' : runner ? 'running' : 'queued' };
}

export class CopyRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async add(scope: CopyRow['scope'], now: string): Promise<CopyRow> {
    const { deletedAt: _never, ...record } = newRecord(now);
    const counts = { recordsChecked: 0, recordsUpdated: 0, copied: 0, failed: 0, failures: [] };
    const copy = { ...record, ...counts, scope, position: '', runner: null, leasedUntil: null, finishedAt: null };
    await this.#db.insert(CopyEntity, [copy]);
    return copy;
  }

  async get(id: string): Promise<CopyRow> {
    const [copy] = await this.byIds([id]);
    if (!copy) throw notFound(`There is no copy of pictures ${id}`);
    return copy;
  }

  async change(id: string, values: Partial<CopyRow>): Promise<void> {
    await this.#db.update(CopyEntity, values, sql`id = ${id}`);
    if (values.finishedAt) await this.#db.run(sql`delete from media_copy_batches where copy_id = ${id}`);
  }

  async count(id: string, column: 'copied' | 'records_updated'): Promise<void> {
    await this.#db.run(sql`update media_copies set ${sql.raw(column)} = ${sql.raw(column)} + 1 where id = ${id}`);
  }

  byIds(ids: readonly string[]): Promise<CopyRow[]> {
    return this.#db.select(CopyEntity, sql`where id in ${sql.list(ids)}`);
  }

  /** The oldest come first. */
  unfinished(): Promise<CopyRow[]> {
    return this.#db.select(CopyEntity, sql`where finished_at is null order by id`);
  }

  async list(input: ParsedInputOf<typeof ListMediaCopies>): Promise<Page<CopyRow>> {
    const { finished } = input;
    const where =
      finished === undefined ? sql`where true` : sql`where finished_at is ${sql.raw(finished ? 'not null' : 'null')}`;
    return {
      items: await this.#db.select(CopyEntity, sql`${where} ${sortedPage(input, sortColumns, ['-createdAt'])}`),
      total: await this.#db.count(CopyEntity, where),
    };
  }

  addBatch(copyId: string, position: number, type: string, ids: string[]): Promise<void> {
    return this.#db.insert(CopyBatchEntity, [{ copyId, position, type, ids }]);
  }

  async batch(copyId: string, position: number): Promise<{ type: string; ids: string[] } | undefined> {
    return (await this.#db.select(CopyBatchEntity, sql`where copy_id = ${copyId} and position = ${position}`))[0];
  }
}
