import Sqlite from 'better-sqlite3';
import type { Migration, MigrationDb } from '../../../kernel/database/migrations.ts';
import type { Sql } from '../../../kernel/database/sql.ts';

/** Runs the work on a SQLite database in memory that has had these migrations. */
export async function withScratchDatabase<Result>(
  migrations: readonly Migration[],
  work: (db: Sqlite.Database) => Result,
): Promise<Result> {
  const db = new Sqlite(':memory:');
  function prepare<Row>(statement: Sql) {
    const parameters: unknown[] = [];
    return db.prepare<unknown[], Row>(statement.compile('sqlite', parameters)).bind(parameters);
  }
  const migrationDb: MigrationDb = {
    dialect: 'sqlite',
    script: async (text) => void db.exec(text),
    all: async <Row>(statement: Sql) => prepare<Row>(statement).all(),
    run: async (statement) => prepare(statement).run().changes,
    // Only the domain's own tables are here.
    dropSubscriber: async () => undefined,
  };
  try {
    for (const migration of migrations) {
      await migration.up(migrationDb).catch((cause: Error) => {
        throw new Error(`The migration ${migration.name} fails on an empty store: ${cause.message}`, { cause });
      });
    }
    return work(db);
  } finally {
    db.close();
  }
}
