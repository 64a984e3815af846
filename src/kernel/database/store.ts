import type { EntitySchema } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/sql';
import { type Call, currentCall } from '../call.ts';
import { type Driver, type Result, type Statement, writeInQuery } from './driver.ts';
import type { Orm } from './orm.ts';
import { type Dialect, insertChunks, type Sql, sql } from './sql.ts';
import { type Row, Table } from './table.ts';

/** An entity's values as plain data. A nullable column is always there, if only as null. */
export type RowOf<Entity> = Entity extends { '~entity': infer E }
  ? { -readonly [Key in keyof E as Key extends string ? Key : never]-?: Plain<E[Key]> }
  : never;
type Plain<Value> = Exclude<Value, undefined>;

interface ReadOptions {
  /** For a read that may take long. Outside a transaction SQLite runs it on another thread, so that other requests go on. */
  readonly aside?: boolean;
}

/** What a repository works with. Every call joins the transaction of the running command, if there is one. */
export interface Db {
  readonly dialect: Dialect;
  /** The running handler's unit of work. It is flushed before plain SQL, before a nested message, and at the end. */
  readonly em: EntityManager;
  /** The first record with these values, loaded into the unit of work: changes to it are saved. */
  find<E extends EntitySchema>(entity: E, values: Partial<RowOf<E>>): Promise<RowOf<E> | undefined>;
  /** Reads an entity's table without hydration. `rest` is what follows `from`: joins, `where`, `order by`. */
  select<E extends EntitySchema>(entity: E, rest: Sql, options?: ReadOptions): Promise<RowOf<E>[]>;
  /** Like `select`, for some of the properties. */
  pick<E extends EntitySchema, Key extends keyof RowOf<E> & string>(
    entity: E,
    properties: readonly Key[],
    rest: Sql,
  ): Promise<Pick<RowOf<E>, Key>[]>;
  count(entity: EntitySchema, rest: Sql, options?: ReadOptions): Promise<number>;
  /** Inserts any number of rows, past the unit of work. */
  insert<E extends EntitySchema>(entity: E, rows: readonly RowOf<E>[]): Promise<void>;
  /** Sets the values given on the rows that match, past the unit of work. Returns how many did. */
  update<E extends EntitySchema>(entity: E, values: Partial<RowOf<E>>, where: Sql): Promise<number>;
  all<Result>(statement: Sql, options?: ReadOptions): Promise<Result[]>;
  /** Returns the number of rows changed. */
  run(statement: Sql): Promise<number>;
  /**
   * Puts records in the change log. Publishing a `RecordChange` does that by itself, so this is for changes with no event.
   * Without an action, a removed record stays removed.
   */
  noteChanges(type: string, ids: readonly string[], action?: 'changed' | 'removed'): void;
}

const tablesByOrm = new WeakMap<Orm, Map<EntitySchema, Table>>();

/** One open database. */
export class Store implements Db {
  readonly driver: Driver;
  readonly orm: Orm;
  readonly #tables: Map<EntitySchema, Table>;
  readonly #onStatement: ((statement: Statement) => void) | undefined;

  constructor(driver: Driver, orm: Orm, onStatement?: (statement: Statement) => void) {
    this.driver = driver;
    this.orm = orm;
    this.#onStatement = onStatement;
    this.#tables = tablesByOrm.get(orm) ?? new Map();
    tablesByOrm.set(orm, this.#tables);
  }

  get dialect(): Dialect {
    return this.driver.dialect;
  }

  get em(): EntityManager {
    const call = currentCall();
    call.em ??= this.orm.em.fork();
    return call.em;
  }

  async find<E extends EntitySchema>(entity: E, values: Partial<RowOf<E>>): Promise<RowOf<E> | undefined> {
    // Plain SQL may have changed the row since the unit of work last saw it.
    if (currentCall().events) await this.em.flush();
    return ((await this.em.findOne<object>(entity, values, { refresh: true })) ?? undefined) as RowOf<E> | undefined;
  }

  async select<E extends EntitySchema>(entity: E, rest: Sql, options?: ReadOptions): Promise<RowOf<E>[]> {
    const table = this.#table(entity);
    const { rows } = await this.#send(sql`${table.select} ${rest}`, options);
    for (const row of rows) table.decode(row as Row);
    return rows as RowOf<E>[];
  }

  async pick<E extends EntitySchema, Key extends keyof RowOf<E> & string>(
    entity: E,
    properties: readonly Key[],
    rest: Sql,
  ): Promise<Pick<RowOf<E>, Key>[]> {
    const table = this.#table(entity);
    const { rows } = await this.#send(sql`${table.selectOf(properties)} ${rest}`);
    for (const row of rows) table.decode(row as Row);
    return rows as Pick<RowOf<E>, Key>[];
  }

  async count(entity: EntitySchema, rest: Sql, options?: ReadOptions): Promise<number> {
    const name = sql.raw(this.#table(entity).name);
    const [row] = await this.all<{ total: number }>(sql`select count(*) as total from ${name} ${rest}`, options);
    return row?.total ?? 0;
  }

  async insert<E extends EntitySchema>(entity: E, rows: readonly RowOf<E>[]): Promise<void> {
    const table = this.#table(entity);
    for (const chunk of insertChunks(rows)) await this.#send(table.insertOf(chunk as Row[]));
  }

  async update<E extends EntitySchema>(entity: E, values: Partial<RowOf<E>>, where: Sql): Promise<number> {
    const table = this.#table(entity);
    const assignments = Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => sql`${sql.raw(table.column(name))} = ${table.encode(name, value)}`);
    if (assignments.length === 0) return 0;
    return this.run(sql`update ${sql.raw(table.name)} set ${sql.join(assignments)} where ${where}`);
  }

  async all<Found>(statement: Sql, options?: ReadOptions): Promise<Found[]> {
    return (await this.#send(statement, options)).rows as Found[];
  }

  async run(statement: Sql): Promise<number> {
    return (await this.#send(statement)).changes;
  }

  noteChanges(type: string, ids: readonly string[], action?: 'changed' | 'removed'): void {
    const { transaction, events } = currentCall();
    if (!transaction || !events) throw writeInQuery(`a change to ${type}`);
    for (const id of ids) transaction.note({ type, id, removed: action && action === 'removed' });
  }

  /** See `Driver.claim`. Gives undefined where the driver has no need of claims. */
  async claim<Found>(statement: Sql): Promise<Found[] | undefined> {
    if (!this.driver.claim) return undefined;
    const parameters: unknown[] = [];
    const text = statement.compile(this.dialect, parameters);
    return (await this.driver.claim({ text, parameters, reusable: true, readOnly: false })).rows as Found[];
  }

  /** Runs several statements that have no parameters. */
  script(text: string): Promise<void> {
    const { transaction, events } = currentCall();
    if (!transaction || !events) throw writeInQuery(text);
    return transaction.script(text);
  }

  execute(
    call: Call,
    text: string,
    parameters: readonly unknown[],
    reusable: boolean,
    aside = false,
  ): Result | Promise<Result> {
    const statement = { text, parameters, reusable, readOnly: !call.events, aside };
    this.#onStatement?.(statement);
    return call.transaction ? call.transaction.execute(statement) : (call.snapshot ?? this.driver).read(statement);
  }

  #send(statement: Sql, options?: ReadOptions): Result | Promise<Result> {
    const call = currentCall();
    const parameters: unknown[] = [];
    const text = statement.compile(this.dialect, parameters);
    if (call.em && call.events) return call.em.flush().then(() => this.execute(call, text, parameters, true));
    return this.execute(call, text, parameters, true, options?.aside);
  }

  #table(entity: EntitySchema): Table {
    let table = this.#tables.get(entity);
    if (!table) {
      table = new Table(this.orm.getMetadata(entity), this.dialect);
      this.#tables.set(entity, table);
    }
    return table;
  }
}
