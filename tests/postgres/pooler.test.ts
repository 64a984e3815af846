import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { AddNote, ListNotes, withNotes } from '../support/notes.ts';
import { eventually, shopOn } from '../support/shop.ts';
import { ask, driverOn, ownDatabase, pooled, statement, withParameters } from './hosts.ts';

test('behind a pooler, a store leaves nothing on the connection that other clients get', async ({ start }) => {
  const url = await pooled((await ownDatabase()).url, 1);
  const session = () =>
    ask(
      url,
      `select pg_backend_pid() as pid, array(select pg_listening_channels()) as channels,
        array(select name from pg_settings where source = 'session' and name <> 'application_name') as settings,
        current_setting('transaction_read_only') as "readOnly", current_schema()::text as schema,
        (select count(*) from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()) as locks`,
    );
  const before = await session();
  const database = withParameters(url, { schema: 'shop' });
  const app = await start({ ...withNotes(), config: { database } });
  const driver = await driverOn(database);
  const commits = driver.watchCommits(() => undefined);

  await app.command(AddNote, { text: 'pooled' });
  await driver.claim(statement('update kernel_jobs set due_at = due_at'));
  const snapshot = await driver.snapshot();
  expect((await snapshot.read(statement('select text from notes'))).rows).toEqual([{ text: 'pooled' }]);
  await snapshot.close();
  await (await driver.begin(true)).commit();
  expect(await app.query(ListNotes, {})).toEqual(['pooled']);

  expect(await session()).toEqual(before);
  expect(commits.hearsOthers).toBe(false);
});

test('behind a pooler, a read is refused if it writes, however it does so', async () => {
  const url = await pooled((await ownDatabase()).url, 2);
  await ask(
    url,
    `create table notes (text text);
    create function add_note() returns text language sql as $$ insert into notes values ('a') returning text $$`,
  );
  const driver = await driverOn(url);

  for (const text of [`insert into notes values ('a')`, 'select add_note()'])
    await expect(driver.read(statement(text))).rejects.toThrow('Only a command can write');
  await expect(driver.read(statement('commit; select add_note()'))).rejects.toThrow('multiple commands');
  expect(await driver.read(statement('select * from notes where text = $1', 'a'))).toEqual({ rows: [], changes: 0 });
});

test('behind a pooler, a server and the import command share a store in its own schema', async () => {
  const { url } = await ownDatabase();
  const shop = shopOn(withParameters(await pooled(url, 5), { schema: 'My "Shop"', pgbouncer: 'true' }));
  const [server, imported] = await Promise.all([shop.serve(), shop.import('mugs', 30).ended]);

  const created = await Promise.all(Array.from({ length: 10 }, () => server.create('categories', { name: 'Lamps' })));

  expect(imported.status).toBe(0);
  expect(new Set(created.map(({ body }) => body.data.attributes.slug)).size).toBe(10);
  expect(await server.total('products')).toBe(30);
  await eventually(async () => expect(await server.total('audit-entries')).toBeGreaterThanOrEqual(40));
  expect(await ask(url, `select distinct schemaname from pg_stat_user_tables`)).toEqual([{ schemaname: 'My "Shop"' }]);
  expect((await server.stop()).status).toBe(0);
});
