import type { EntitySchema } from '@mikro-orm/core';
import { relationsIn, revokeUnwantedGrants } from './privileges.ts';
import type { Dialect, Sql } from './sql.ts';
import { sql } from './sql.ts';
import type { Store } from './store.ts';

export interface MigrationDb {
  readonly dialect: Dialect;
  /** Runs several statements that have no parameters. */
  script(text: string): Promise<void>;
  all<Result>(statement: Sql): Promise<Result[]>;
  run(statement: Sql): Promise<number>;
  /** Discards the deliveries that wait for a subscriber which the domain no longer has. */
  dropSubscriber(name: string): Promise<void>;
}

/** One step of a domain's schema. Once released it is never edited. */
export interface Migration {
  readonly name: string;
  up(db: MigrationDb): Promise<void>;
}

export interface Migrated {
  readonly name: string;
  readonly optional?: boolean;
  readonly migrations?: readonly Migration[];
  readonly entities?: readonly EntitySchema[];
}

/** A project's own domain may take an optional one's name at any time, and must not inherit its migrations. */
export const recordedName = ({ name, optional }: Migrated): string => (optional ? `optional:${name}` : name);

interface Step {
  readonly domain: string;
  readonly migration: Migration;
}

async function appliedMigrations(store: Store): Promise<{ domain: string; name: string }[]> {
  const tables = await store.all(
    sql.byDialect({
      sqlite: sql`select 1 from sqlite_master where name = 'kernel_migrations'`,
      postgres: sql`select 1 from pg_tables where schemaname = current_schema() and tablename = 'kernel_migrations'`,
    }),
  );
  return tables.length === 0 ? [] : store.all(sql`select domain, name from kernel_migrations`);
}

/** The steps that the `enabled` domains still need. Refuses a store that any `known` domain's later version has written. */
export async function pendingMigrations(
  store: Store,
  enabled: readonly Migrated[],
  known: readonly Migrated[],
): Promise<Step[]> {
  const applied = await appliedMigrations(store);
  for (const { domain, name } of applied) {
    const owner = known.find((candidate) => recordedName(candidate) === domain);
    if (owner && !owner.migrations?.some((migration) => migration.name === name)) {
      throw new Error(
        `This store was written by a newer version: it has the migration ${domain}/${name}, which this one lacks. ` +
          'Nothing was changed. Upgrade to open it.',
      );
    }
  }
  return enabled.flatMap((owner) => {
    const domain = recordedName(owner);
    return (owner.migrations ?? [])
      .filter(({ name }) => !applied.some((done) => done.domain === domain && done.name === name))
      .map((migration) => ({ domain, migration }));
  });
}

/**
 * The store's own tables, in a schema that may hold other applications' too: those of the migrated domains' entities,
 * and those that their migrations create by name, since a table need not have an entity.
 */
export async function tablesOf(store: Store, known: readonly Migrated[]): Promise<string[]> {
  const migrated = new Set((await appliedMigrations(store)).map(({ domain }) => domain));
  const tables = new Set(['kernel_migrations']);
  for (const { migrations = [], entities = [] } of known.filter((owner) => migrated.has(recordedName(owner)))) {
    const source = migrations.map(({ up }) => String(up)).join('\n');
    for (const [, verb, name = ''] of source.matchAll(/\b(create|drop) table (?:if (?:not )?exists )?"?(\w+)/gi)) {
      if (verb?.toLowerCase() === 'create') tables.add(name);
      else tables.delete(name);
    }
    for (const { meta } of entities) if (meta.tableName) tables.add(meta.tableName);
  }
  return [...tables];
}

const migrationDbOf = (store: Store): MigrationDb => ({
  dialect: store.dialect,
  script: (text) => store.script(text),
  all: (statement) => store.all(statement),
  run: (statement) => store.run(statement),
  async dropSubscriber(name) {
    await store.run(sql`delete from kernel_deliveries where subscriber = ${name}`);
    await store.run(sql`delete from kernel_events
      where not exists (select 1 from kernel_deliveries d where d.seq = kernel_events.seq)`);
  },
});

/** Call it inside a transaction, so that a failure leaves the store as it was. */
export async function applyMigrations(store: Store, steps: readonly Step[], now: string): Promise<void> {
  const before = store.dialect === 'postgres' ? await relationsIn(store) : undefined;
  await store.script(`create table if not exists kernel_migrations (
    domain text not null, name text not null, applied_at text not null, primary key (domain, name))`);
  for (const { domain, migration } of steps) {
    try {
      await migration.up(migrationDbOf(store));
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`The migration ${domain}/${migration.name} failed, and the store is as it was: ${reason}`, {
        cause,
      });
    }
    await store.run(sql`insert into kernel_migrations values (${domain}, ${migration.name}, ${now})`);
  }
  if (!before) return;
  // `prepareSchema` knows a store of this version by the comment.
  await store.script(`comment on table kernel_migrations is 'The migrations of a Shelfline store'`);
  const created = (await relationsIn(store)).filter((name) => !before.includes(name));
  await revokeUnwantedGrants(store, created);
}
