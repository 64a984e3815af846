import { test } from 'shelfline/testing';
import { expect, onTestFinished } from 'vitest';
import { AddNote, ListNotes, withNotes } from '../support/notes.ts';
import { ask, ownDatabase, uniqueName, withParameters } from './hosts.ts';

async function role(options = '') {
  const [server, name] = [process.env.SHELFLINE_TEST_POSTGRES, uniqueName('role')];
  await ask(server, `create role ${name} ${options}`);
  onTestFinished(() => ask(server, `drop role ${name}`));
  return name;
}

async function readableBy(url, name) {
  const tables = await ask(
    url,
    `select tablename from pg_tables where schemaname = 'public'
      and has_table_privilege('${name}', format('%I.%I', schemaname, tablename), 'select, insert, update, delete') order by 1`,
  );
  return tables.map(({ tablename }) => tablename);
}

test("a host's API role gets no access to a new store, and loses it to one that exists", async ({ start }) => {
  const [anon, backup, analyst] = [await role(), await role(), await role()];
  const { url } = await ownDatabase();
  await ask(
    url,
    `alter default privileges in schema public grant all on tables to ${anon}, ${backup};
    create table guest_book (note text)`,
  );
  const config = { database: withParameters(url, { trusted_roles: backup }), logLevel: 'warn' };

  await start({ config });
  expect(await readableBy(url, anon)).toEqual(['guest_book']);

  // The store once had a table of this name.
  await ask(url, 'alter table guest_book rename to product_tags');
  await ask(url, `grant select on all tables in schema public to ${anon}, public; grant select on posts to ${analyst}`);
  const { logs } = await start({ config });
  expect(await readableBy(url, anon)).toEqual(['product_tags']);
  expect(await readableBy(url, analyst)).toEqual(['posts', 'product_tags']);
  expect(await readableBy(url, backup)).toContain('users');
  expect(logs).toContainEqual(expect.objectContaining({ roles: ['public', anon] }));
});

test('a user who cannot revoke that access is refused, with a remedy that works', async ({ start }) => {
  const [anon, user] = [await role(), await role('login')];
  const { url } = await ownDatabase();
  await start({ ...withNotes(), config: { database: url } });
  await ask(
    url,
    `alter default privileges grant all on tables to ${anon}, ${user};
    grant all on all tables in schema public to ${anon}, ${user}`,
  );
  const options = { ...withNotes(), config: { database: Object.assign(new URL(url), { username: user }).href } };

  const { message } = await start(options).catch((error) => error);
  await ask(url, /as the tables' owner: (.*)/.exec(message)[1]);

  await (await start(options)).command(AddNote, { text: 'allowed' });
  expect(await readableBy(url, anon)).toEqual([]);
});

test('each schema holds a store of its own, but none hides a store that ignored the schema', async ({ start }) => {
  const { url } = await ownDatabase();
  const open = (database) => start({ ...withNotes(), config: { database } });
  await (await open(url)).command(AddNote, { text: 'public' });
  const [first, second] = await Promise.all([1, 2].map(() => open(withParameters(url, { schema: 'shop' }))));
  await first.command(AddNote, { text: 'shop' });
  expect(await second.query(ListNotes, {})).toEqual(['shop']);

  await ask(url, 'comment on table public.kernel_migrations is null');
  await expect(open(withParameters(url, { schema: 'other' }))).rejects.toThrow('Remove "schema" from the URL');
  expect(await ask(url, `select from pg_namespace where nspname = 'other'`)).toEqual([]);
});

test('a read-only database serves reads, refuses writes with 503, and is written again later', async ({ start }) => {
  const { name, url } = await ownDatabase();
  const setReadOnly = (value) =>
    ask(process.env.SHELFLINE_TEST_POSTGRES, `alter database ${name} set default_transaction_read_only = ${value}`);
  await start({ config: { database: url } });
  await setReadOnly('on');
  const app = await start({ config: { database: url } });
  const create = () => app.http.post('/api/v1/categories', { data: { type: 'categories', attributes: { name: 'A' } } });

  const { status, headers, body } = await create();
  expect([status, headers['retry-after']]).toEqual([503, '1']);
  expect(body.errors[0].detail).toContain('read-only');
  expect((await app.http.get('/api/v1/products')).status).toBe(200);

  await setReadOnly('off');
  expect((await create()).status).toBe(201);
});
