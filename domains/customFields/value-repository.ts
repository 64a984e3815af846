import { type Db, sql } from 'shelfline';
import type { CustomValue } from 'shelfline/contracts';
import { type FieldRow, ValueEntity } from './entities.ts';

/** Null removes the value. */
type Entries = readonly (readonly [id: string, value: CustomValue | null])[];

export class ValueRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** The values of live fields, by record and then by key. */
  async ofRecords(ids: readonly string[], isStaff: boolean): Promise<Record<string, Record<string, CustomValue>>> {
    const rows = await this.#db.all<{ record_id: string; key: string; value: string }>(sql`
      select record_id, key, value from custom_field_values join custom_fields on id = field_id
      where ${sql.and(sql`record_id in ${sql.list(ids)} and deleted_at is null`, isStaff ? undefined : sql`public`)}`);
    const found: Record<string, Record<string, CustomValue>> = {};
    for (const { record_id: id, key, value } of rows) {
      found[id] ??= {};
      found[id][key] = JSON.parse(value);
    }
    return found;
  }

  /** By record. */
  async ofField({ id }: FieldRow): Promise<[string, CustomValue][]> {
    const rows = await this.#db.select(ValueEntity, sql`where field_id = ${id} order by record_id`);
    return rows.map(({ recordId, value }) => [recordId, JSON.parse(value)]);
  }

  count({ id }: FieldRow): Promise<number> {
    return this.#db.count(ValueEntity, sql`where field_id = ${id}`);
  }

  async saveOfRecord(recordId: string, byField: Entries): Promise<void> {
    const fieldIds = sql.list(byField.map(([id]) => id));
    await this.#db.run(sql`delete from custom_field_values where record_id = ${recordId} and field_id in ${fieldIds}`);
    await this.#insert(byField.map(([fieldId, value]) => ({ recordId, fieldId, value })));
  }

  async replaceOfField({ id: fieldId }: FieldRow, byRecord: Entries): Promise<void> {
    await this.#db.run(sql`delete from custom_field_values where field_id = ${fieldId}`);
    await this.#insert(byRecord.map(([recordId, value]) => ({ recordId, fieldId, value })));
  }

  /** Tells the change feed that the records with a value for this field read differently. */
  async noteHolders({ id, owner }: FieldRow): Promise<void> {
    const rows = await this.#db.all<{ id: string }>(
      sql`select record_id as id from custom_field_values where field_id = ${id}`,
    );
    this.#db.noteChanges(
      owner,
      rows.map((row) => row.id),
    );
  }

  #insert(rows: readonly { recordId: string; fieldId: string; value: CustomValue | null }[]): Promise<void> {
    const present = rows.filter(({ value }) => value !== null);
    return this.#db.insert(
      ValueEntity,
      present.map((row) => ({ ...row, value: JSON.stringify(row.value) })),
    );
  }
}
