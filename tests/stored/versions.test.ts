import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { test } from 'shelfline/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { backUp } from '../../src/kernel/database/backup.ts';
import { version } from '../../src/kernel/package.ts';
import { planForTest } from '../../src/testing/blueprints.ts';
import { everyDomain } from '../support/every-domain.ts';
import { runSql, scratchSchema, scratchSqlite } from '../support/scratch.ts';
import { checkEveryRecord, writeEveryRecord } from './every-record.ts';
import { dumpOf, restored } from './postgres-dump.ts';

// Each release leaves a store here, which is never written again. Its secrets are of that store alone.
const folder = join(import.meta.dirname, 'versions');
const keptAs = (ending) =>
  readdirSync(folder).flatMap((name) => (name.endsWith(ending) ? name.slice(0, -ending.length) : []));
const read = (name) => readFileSync(join(folder, name));
const onPostgres = test.runIf(process.env.SHELFLINE_TEST_POSTGRES);

async function checkKept(start, database, facts) {
  // Migrations tell what is still scheduled by the system's clock, so it must show the time at which the store was left.
  vi.setSystemTime('2030-01-01T12:00Z');
  onTestFinished(() => void vi.useRealTimers());
  await checkEveryRecord(start, database, JSON.parse(read(facts)));
}

test.for(keptAs('.db.gz'))('a store written by version %s opens whole', async (name, { start }) => {
  const database = scratchSqlite();
  writeFileSync(database, gunzipSync(read(`${name}.db.gz`)));

  await checkKept(start, database, `${name}.json`);
});

onPostgres.for(keptAs('.sql.gz'))('a PostgreSQL store written by version %s opens whole', async (name, { start }) => {
  await checkKept(start, restored(gunzipSync(read(`${name}.sql.gz`))), `${name}.postgres.json`);
});

onPostgres('this version has left a PostgreSQL store', async ({ start }) => {
  const file = join(folder, `${version}.sql.gz`);
  if (process.env.SHELFLINE_KEEP_STORE && !existsSync(file)) {
    const database = scratchSchema();
    writeFileSync(join(folder, `${version}.postgres.json`), JSON.stringify(await writeEveryRecord(start, database)));
    writeFileSync(file, gzipSync(dumpOf(database)));
  }
  expect(existsSync(file), 'Run this test once on PostgreSQL with SHELFLINE_KEEP_STORE=1').toBe(true);
});

test('the sample store has a row in every table of the built-in domains, and this version has left one', async ({
  start,
}) => {
  const [database, copy] = [scratchSqlite(), scratchSqlite()];
  const facts = await writeEveryRecord(start, database);
  const { domains } = (await planForTest({ config: everyDomain })).blueprint.registry;
  const covered = [
    'audit',
    'blog',
    'categories',
    'customFields',
    'inventory',
    'pricing',
    'products',
    'reminders',
    'synonyms',
    'transfer',
    'translations',
    'users',
    'webhooks',
  ];
  const tables = domains.flatMap(({ name, entities = [] }) =>
    covered.includes(name) ? entities.map(({ tableName }) => tableName) : [],
  );

  for (const table of [...tables, 'kernel_events', 'kernel_deliveries', 'kernel_jobs', 'kernel_answers']) {
    expect(await runSql(database, `select 1 from ${table} limit 1`), table).toHaveLength(1);
  }

  const file = join(folder, `${version}.db.gz`);
  if (process.env.SHELFLINE_KEEP_STORE && !existsSync(file)) {
    await backUp(database, copy);
    writeFileSync(file, gzipSync(readFileSync(copy)));
    writeFileSync(join(folder, `${version}.json`), JSON.stringify(facts));
  }
  expect(existsSync(file), 'Run this test once with SHELFLINE_KEEP_STORE=1').toBe(true);
});

test('a store written by this version opens whole', async ({ start }) => {
  const database = scratchSqlite();

  await checkEveryRecord(start, database, await writeEveryRecord(start, database));
});
