import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SqliteDriver } from '../../src/kernel/database/sqlite.ts';
import { scratchFolder } from '../support/scratch.ts';

const statement = (text) => ({ text, parameters: [], reusable: false, readOnly: false });

function openStore() {
  const folder = mkdtempSync(join(tmpdir(), 'shelfline-bulk-'));
  const driver = new SqliteDriver(join(folder, 'store.db'), 1000);
  onTestFinished(() => driver.close().then(() => rmSync(folder, { recursive: true })));
  return { driver, sizeOf: (name) => statSync(join(folder, name)).size };
}

test('a bulk write is copied into the database while reads are answered', async () => {
  const { driver, sizeOf } = openStore();
  const writer = await driver.begin(true);
  writer.script('create table big as select zeroblob(12000000) as content');

  const committed = writer.commit();
  expect(driver.read(statement('select count(*) as total from big')).rows).toEqual([{ total: 1 }]);
  expect(sizeOf('store.db')).toBeLessThan(1e6);
  await committed;
  expect(sizeOf('store.db')).toBeGreaterThan(12e6);
  expect(sizeOf('store.db-wal')).toBe(0);
});

test('a bulk write that is rolled back leaves no large log', async () => {
  const { driver, sizeOf } = openStore();
  const writer = await driver.begin(true);
  writer.script('create table big as select zeroblob(30000000) as content');
  expect(sizeOf('store.db-wal')).toBeGreaterThan(8e6);

  await writer.rollback();
  expect(sizeOf('store.db-wal')).toBe(0);
});

test.skipIf(process.platform === 'win32')("a new store's folder and files are private to their owner", async () => {
  const folder = join(scratchFolder(), 'data');
  const driver = new SqliteDriver(join(folder, 'store.db'), 1000);
  onTestFinished(() => driver.close());
  const writer = await driver.begin(true);
  writer.script('create table secrets (secret text)');
  await writer.commit();

  const modes = ['.', ...readdirSync(folder)].map((name) => [name, statSync(join(folder, name)).mode & 0o777]);
  expect(Object.fromEntries(modes)).toEqual({
    '.': 0o700,
    'store.db': 0o600,
    'store.db-wal': 0o600,
    'store.db-shm': 0o600,
    'store.db-bulk': 0o600,
  });
});

test.for(['commit', 'rollback'])('after the %s of a bulk write, a commit waits for the disk again', async (ending) => {
  const { driver } = openStore();
  await (await driver.begin(true))[ending]();

  const writer = await driver.begin();
  expect(writer.execute(statement('pragma synchronous')).rows).toEqual([{ synchronous: 2 }]);
  await writer.rollback();
});
