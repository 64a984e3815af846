import { type Db, fold, sortedPage, sql } from 'shelfline';
import {
  type CustomFieldOwner,
  type ListCustomFields,
  notFound,
  type Page,
  type ParsedInputOf,
} from 'shelfline/contracts';
import { FieldEntity, type FieldRow } from './entities.ts';

const live = sql`deleted_at is null`;
const seenBy = (isStaff: boolean) => (isStaff ? undefined : sql`public and ${live}`);

const sortColumns = {
  id: sql`id`,
  on: sql`owner`,
  key: sql`key`,
  label: sql`label`,
  createdAt: sql`created_at`,
  updatedAt: sql`updated_at`,
};

export class FieldRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A live field. Changes to it are saved when the handler ends. */
  async get(id: string): Promise<FieldRow> {
    const field = await this.getEvenIfDeleted(id);
    if (field.deletedAt) throw notFound(`The custom field ${id} is deleted`);
    return field;
  }

  async getEvenIfDeleted(id: string): Promise<FieldRow> {
    const field = await this.#db.find(FieldEntity, { id });
    if (!field) throw notFound(`There is no custom field ${id}`);
    return field;
  }

  add(field: FieldRow): Promise<void> {
    return this.#db.insert(FieldEntity, [field]);
  }

  /** The live fields of a type, oldest first. */
  of(owner: CustomFieldOwner): Promise<FieldRow[]> {
    return this.#db.select(FieldEntity, sql`where owner = ${owner} and ${live} order by id`);
  }

  deletedOf(owner: CustomFieldOwner): Promise<FieldRow[]> {
    return this.#db.select(FieldEntity, sql`where owner = ${owner} and deleted_at is not null order by id`);
  }

  byIds(ids: readonly string[], isStaff: boolean): Promise<FieldRow[]> {
    return this.#db.select(FieldEntity, sql`where ${sql.and(sql`id in ${sql.list(ids)}`, live, seenBy(isStaff))}`);
  }

  async list(input: ParsedInputOf<typeof ListCustomFields>, isStaff: boolean): Promise<Page<FieldRow>> {
    const where = sql`where ${sql.and(
      input.deleted ? sql`deleted_at is not null` : live,
      seenBy(isStaff),
      input.id && sql`id in ${sql.list(input.id)}`,
      input.on && sql`owner in ${sql.list(input.on)}`,
      input.kind && sql`kind in ${sql.list(input.kind)}`,
      input.key === undefined ? undefined : sql`key = ${input.key}`,
      input.search ? sql`id in ${sql.list(await this.#idsHolding(fold(input.search)))}` : undefined,
    )}`;
    return {
      items: await this.#db.select(FieldEntity, sql`${where} ${sortedPage(input, sortColumns, ['createdAt'])}`),
      total: await this.#db.count(FieldEntity, where),
    };
  }

  /** Fields are few, and SQLite folds the case of ASCII alone. */
  async #idsHolding(text: string): Promise<string[]> {
    const all = await this.#db.select(FieldEntity, sql`order by id`);
    return all.filter(({ key, label }) => fold(`${key} ${label}`).includes(text)).map(({ id }) => id);
  }
}
