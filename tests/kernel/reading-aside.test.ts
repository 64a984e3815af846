import { existsSync, renameSync } from 'node:fs';
import { sql } from 'shelfline';
import { anyone, query } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect, onTestFinished } from 'vitest';
import { z } from 'zod';
import { SqliteDriver } from '../../src/kernel/database/sqlite.ts';
import { AddNote, NoteEntity, neighbour, withNotes } from '../support/notes.ts';
import { scratchSqlite } from '../support/scratch.ts';

const inline = (text, parameters = []) => ({ text, parameters, reusable: true, readOnly: true });
const aside = (text, parameters = []) => ({ ...inline(text, parameters), aside: true });

async function openStore() {
  const file = scratchSqlite();
  const driver = new SqliteDriver(file, 1000);
  onTestFinished(() => driver.close());
  async function write(text) {
    const writer = await driver.begin();
    writer.script(text);
    await writer.commit();
  }
  await write('create table notes (text text)');
  return { file, driver, write };
}

test('a read aside is not done on the event loop, which answers others first', async () => {
  const { driver } = await openStore();
  let isDone = false;

  const reading = driver.read(aside('select 1')).then(() => {
    isDone = true;
  });
  for (let n = 0; n < 100; n++) expect((await driver.read(inline('select ? as n', [n]))).rows).toEqual([{ n }]);

  expect(isDone).toBe(false);
  await reading;
});

test('it gives the values that an ordinary read gives', async () => {
  const { driver } = await openStore();
  const question = [
    'select ? as text, ? as whole, 0.1 as real, null as none, ? as bytes',
    ['木\n', 2 ** 52, Buffer.from('ab')],
  ];

  expect(await driver.read(aside(...question))).toStrictEqual(driver.read(inline(...question)));
});

test('it sees every write that has been committed, and none that has not', async () => {
  const { driver, write } = await openStore();
  const count = async () => (await driver.read(aside('select count(*) as total from notes'))).rows[0].total;

  for (let total = 1; total <= 20; total++) {
    await write("insert into notes values ('new')");
    expect(await count()).toBe(total);
  }
  const writer = await driver.begin();
  writer.script('delete from notes');
  expect(await count()).toBe(20);
  await writer.rollback();
});

test('each of many reads gets its own answer or error, and none can write', async () => {
  const { driver } = await openStore();
  const texts = [
    'select 1 as n',
    'select nothing_known',
    "insert into notes values ('x') returning text",
    'select 4 as n',
  ];

  const results = await Promise.allSettled(texts.map((text) => driver.read(aside(text))));

  expect(results.map(({ value, reason }) => value?.rows[0].n ?? reason.message)).toEqual([
    1,
    expect.stringContaining('no such column'),
    expect.stringContaining('readonly'),
    4,
  ]);
});

test('a thread that fails is replaced at the next read', async () => {
  const { file, driver } = await openStore();

  renameSync(file, `${file}.away`);
  await expect(driver.read(aside('select 1'))).rejects.toThrow('The reading thread has ended');
  renameSync(`${file}.away`, file);

  expect((await driver.read(aside('select * from notes'))).rows).toEqual([]);
});

test('closing waits for the reads under way, and leaves the store in one file', async () => {
  const { file, driver } = await openStore();
  const reading = driver.read(aside('select count(*) as total from notes'));

  await driver.close();

  expect((await reading).rows).toEqual([{ total: 0 }]);
  expect(existsSync(`${file}-wal`)).toBe(false);
  expect(() => driver.read(aside('select 1'))).toThrow('not open');
});

test("in a transaction, a read aside sees that transaction's writes", async ({ start }) => {
  const Count = query('neighbour.count', { permission: anyone, input: z.object({}), output: z.int() });
  const counting = neighbour(({ handle }) => ({
    handlers: [handle(Count, (_, { db }) => db.count(NoteEntity, sql``, { aside: true }))],
  }));
  const app = await start({ ...withNotes(counting), config: { database: scratchSqlite() } });

  expect(await app.statementsOf(() => app.query(Count, {}))).toContainEqual(expect.objectContaining({ aside: true }));
  await app.transaction(async () => {
    await app.command(AddNote, { text: 'New' });
    expect(await app.query(Count, {})).toBe(1);
  });
});
