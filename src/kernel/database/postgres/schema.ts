import pg from 'pg';
import type { Connection } from './connection.ts';
import { UnfitDatabase } from './errors.ts';

/**
 * Creates the schema that the URL names, if it is missing. Call it under the write lock. Returns whether it has a store.
 *
 * The first release ignores `?schema=`, and keeps its store in the default schema. Such a store has no comment on its table
 * of migrations, and an empty one must not take its place.
 */
export async function prepareSchema(connection: Connection, schema: string): Promise<boolean> {
  const name = pg.escapeIdentifier(schema);
  const { rows } = await connection.send(
    `select exists (select from pg_class where relnamespace = n.oid and relname = 'kernel_migrations') as "hasStore"
    from pg_namespace n where nspname = $1`,
    [schema],
  );
  const [found] = rows as { hasStore: boolean }[];
  if (found?.hasStore) return true;

  const elsewhere = await connection.send(`set local search_path to default;
    select current_schema() as name from pg_class
    where relname = 'kernel_migrations' and obj_description(oid, 'pg_class') is null
      and relnamespace = (select oid from pg_namespace where nspname = current_schema())`);
  const [older] = elsewhere.rows as { name: string }[];
  if (older) {
    throw new UnfitDatabase(
      `The schema ${schema} has no store, but the schema ${older.name} has one from a version that ignored "schema" ` +
        'in the URL. Remove "schema" from the URL to open that store. Once it has been opened, a second one can be created.',
    );
  }
  await connection.send(`${found ? '' : `create schema ${name};`} set local search_path = ${name}`);
  return false;
}
