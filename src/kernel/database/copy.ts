import type Sqlite from 'better-sqlite3';
import { applyMigrations, type Migrated, recordedName } from './migrations.ts';
import { sql } from './sql.ts';
import type { Store } from './store.ts';

type Value = string | number | null | Uint8Array;

const maxValuesPerInsert = 20_000;
const maxBytesPerInsert = 4_000_000;

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** In the order of their creation. A search index is left out: each database has its own kind, which its domain fills. */
function tablesOf(source: Sqlite.Database): string[] {
  return source
    .prepare<[], string>(`
      select m.name from sqlite_master m join pragma_table_list l on l.name = m.name and l.schema = 'main'
      where l.type = 'table' and m.name not like 'sqlite\\_%' escape '\\'
        and m.name || '_words' not in (select name from pragma_table_list where type = 'virtual')
      order by m.rowid`)
    .pluck()
    .all();
}

/** The migrations that the source has had, those of disabled domains too, in an order that worked there. */
function stepsOf(source: Sqlite.Database, known: readonly Migrated[]) {
  const applied = source
    .prepare<[], { domain: string; name: string }>('select domain, name from kernel_migrations order by rowid')
    .all();
  return applied.map(({ domain, name }) => {
    const migration = known
      .find((owner) => recordedName(owner) === domain)
      ?.migrations?.find((step) => step.name === name);
    if (!migration) throw new Error(`The store has the migration ${domain}/${name}, which this project lacks`);
    return { domain, migration };
  });
}

async function copyTable(source: Sqlite.Database, target: Store, table: string): Promise<number> {
  const reading = source.prepare<[], Value[]>(`select * from ${quoted(table)}`).raw();
  const into = sql.raw(
    `${quoted(table)} (${reading
      .columns()
      .map(({ name }) => quoted(name))
      .join(', ')})`,
  );
  let batch: Value[][] = [];
  let bytes = 0;
  let count = 0;

  async function flush(): Promise<void> {
    // PostgreSQL reads each value as its column's type, so SQLite's 0 and 1 become booleans, and its JSON text JSON.
    if (batch.length > 0)
      count += await target.run(
        sql`insert into ${into} values ${sql.join(batch.map((row) => sql`(${sql.join(row)})`))}`,
      );
    batch = [];
    bytes = 0;
  }

  // A migration may have put in rows, which the source has too.
  await target.run(sql`delete from ${sql.raw(quoted(table))}`);
  for (const row of reading.iterate()) {
    batch.push(row);
    for (const value of row) bytes += typeof value === 'number' ? 8 : (value?.length ?? 0);
    if (bytes > maxBytesPerInsert || batch.length * row.length > maxValuesPerInsert) await flush();
  }
  await flush();
  return count;
}

/** Copies every table into an empty PostgreSQL store, and gives each one's number of rows. Call it in a transaction. */
export async function copyStore(
  source: Sqlite.Database,
  target: Store,
  known: readonly Migrated[],
  now: string,
): Promise<Map<string, number>> {
  const [taken] = await target.all<{ name: string }>(
    sql`select tablename as name from pg_tables where schemaname = current_schema() limit 1`,
  );
  if (taken) throw new Error(`The target is not empty: it has the table ${taken.name}. Nothing was copied.`);

  await applyMigrations(target, stepsOf(source, known), now);
  const counts = new Map<string, number>();
  for (const table of tablesOf(source)) {
    const count = await copyTable(source, target, table).catch((cause: Error) => {
      throw new Error(`Cannot copy the table ${table}, so nothing was copied: ${cause.message}`, { cause });
    });
    counts.set(table, count);
  }
  return counts;
}
