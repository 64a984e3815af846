import { randomUUID } from 'node:crypto';
import pg from 'pg';
import type { Migration } from '../kernel/database/migrations.ts';

const maxIdleSchemas = 8;

/** A PostgreSQL schema that one test application has to itself. */
export class TestSchema {
  static readonly #pools = new Map<string, pg.Pool>();
  /** Migrated and emptied, with the longest unused first. */
  static readonly #idle: TestSchema[] = [];

  readonly name = `test_${randomUUID().replaceAll('-', '')}`;
  readonly #pool: pg.Pool;
  readonly #migrations: readonly Migration[];
  /** The tables as the migrations left them, and the statements that put back their rows. */
  #migrated: { tables: string; inserts: string[] } | undefined;

  private constructor(pool: pg.Pool, migrations: readonly Migration[]) {
    this.#pool = pool;
    this.#migrations = migrations;
  }

  /** A schema that already has exactly these migrations, or else an empty one. */
  static async take(server: string, migrations: readonly Migration[]): Promise<TestSchema> {
    const pool =
      TestSchema.#pools.get(server) ??
      new pg.Pool({ connectionString: server, allowExitOnIdle: true }).on('error', () => undefined);
    TestSchema.#pools.set(server, pool);
    const at = TestSchema.#idle.findLastIndex((idle) => idle.#pool === pool && isSame(idle.#migrations, migrations));
    const [reused] = at < 0 ? [] : TestSchema.#idle.splice(at, 1);
    if (reused) return reused;

    const schema = new TestSchema(pool, migrations);
    await pool.query(`create schema ${schema.name}`);
    return schema;
  }

  /** Call it straight after migrating. From then on `release` keeps the schema for another test. */
  async keep(): Promise<void> {
    if (this.#migrated) return;
    const { tables, filled } = await this.#survey();
    const inserts: string[] = [];
    for (const table of filled) {
      const { rows } = await this.#pool.query(`select coalesce(json_agg(t), '[]')::text as json from ${table} t`);
      const json = pg.escapeLiteral(rows[0].json);
      inserts.push(`insert into ${table} select * from json_populate_recordset(null::${table}, ${json})`);
    }
    this.#migrated = { tables, inserts };
  }

  async release(): Promise<void> {
    if (!this.#migrated) return this.#drop();
    const { tables, filled } = await this.#survey();
    if (tables !== this.#migrated.tables) return this.#drop();

    await this.#pool.query([`truncate ${filled.join()} restart identity`, ...this.#migrated.inserts].join(';'));
    TestSchema.#idle.push(this);
    for (const oldest of TestSchema.#idle.splice(0, TestSchema.#idle.length - maxIdleSchemas)) await oldest.#drop();
  }

  /** `tables` changes when a table, an index or a column is added or removed. `filled` has had rows written. */
  async #survey(): Promise<{ tables: string; filled: string[] }> {
    const { rows } = await this.#pool.query(
      `select string_agg(oid || ':' || relnatts, ' ' order by oid) as tables,
         array_agg(oid::regclass::text) filter (where relkind = 'r' and pg_relation_size(oid) > 0) as filled
       from pg_class where relnamespace = $1::regnamespace`,
      [this.name],
    );
    return rows[0];
  }

  async #drop(): Promise<void> {
    await this.#pool.query(`drop schema ${this.name} cascade`);
  }
}

const isSame = (some: readonly Migration[], others: readonly Migration[]) =>
  some.length === others.length && some.every((migration, at) => migration === others[at]);
