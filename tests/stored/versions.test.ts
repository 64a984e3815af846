import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { test } from 'shelfline/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { backUp } from '../../src/kernel/database/backup.ts';
import { version } from '../../src/kernel/package.ts';
import { planForTest } from '../../src/testing/blueprints.ts';
import { everyDomain } from '../support/every-domain.ts';
import { runSql, scratchSqlite } from '../support/scratch.ts';
import { checkEveryRecord, writeEveryRecord } from './every-record.ts';

// Each release leaves a store here, which is never written again. Its secrets are of that store alone.
const folder = join(import.meta.dirname, 'versions');
const kept = readdirSync(folder).flatMap((name) => /^(.*)\.db\.gz$/.exec(name)?.[1] ?? []);

test.for(kept)('a store written by version %s opens whole', async (name, { start }) => {
  const database = scratchSqlite();
  writeFileSync(database, gunzipSync(readFileSync(join(folder, `${name}.db.gz`))));
  // Migrations tell what is still scheduled by the system's clock, so it must show the time at which the store was left.
  vi.setSystemTime('2030-01-01T12:00Z');
  onTestFinished(() => void vi.useRealTimers());

  await checkEveryRecord(start, database, JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')));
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
