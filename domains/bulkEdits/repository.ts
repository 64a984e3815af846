import { type Db, sortedPage, sql } from 'shelfline';
import { type BulkEdit, type ListBulkEdits, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { BulkEditEntity, type BulkEditRow, type Change, ChangesEntity } from './entities.ts';

const sortColumns = { id: sql`id`, createdAt: sql`created_at` };

const toEdit = ({ undoneAt = null, restored = null, skipped = null, ...row }: BulkEditRow): BulkEdit => ({
  ...row,
  undoneAt,
  restored,
  skipped,
});

export class BulkEditRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async add(edit: BulkEdit, changes: Change[]): Promise<void> {
    await this.#db.insert(BulkEditEntity, [edit]);
    await this.#db.insert(ChangesEntity, [{ id: edit.id, changes }]);
  }

  /** Changes to it are saved when the handler ends. */
  async get(id: string): Promise<BulkEditRow> {
    const edit = await this.#db.find(BulkEditEntity, { id });
    if (!edit) throw notFound(`There is no bulk edit ${id}`);
    return edit;
  }

  async changesOf(id: string): Promise<Change[]> {
    return (await this.#db.select(ChangesEntity, sql`where id = ${id}`)).flatMap(({ changes }) => changes);
  }

  async byIds(ids: readonly string[]): Promise<BulkEdit[]> {
    return (await this.#db.select(BulkEditEntity, sql`where id in ${sql.list(ids)}`)).map(toEdit);
  }

  async list(input: ParsedInputOf<typeof ListBulkEdits>): Promise<Page<BulkEdit>> {
    const where = input.kind ? sql`where kind = ${input.kind}` : sql``;
    const rows = await this.#db.select(BulkEditEntity, sql`${where} ${sortedPage(input, sortColumns, ['-createdAt'])}`);
    return { items: rows.map(toEdit), total: await this.#db.count(BulkEditEntity, where) };
  }

  madeBefore(time: string): Promise<BulkEditRow[]> {
    return this.#db.select(BulkEditEntity, sql`where created_at < ${time}`);
  }

  async remove(id: string): Promise<void> {
    await this.#db.run(sql`delete from bulk_edit_changes where id = ${id}`);
    await this.#db.run(sql`delete from bulk_edits where id = ${id}`);
  }
}
