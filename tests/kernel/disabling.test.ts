import { CreatePost, CreateUser, ImportFile, ListVariants, SetPrices, SetTranslations } from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { findDomains } from '../../src/app/discovery.ts';
import { ownerOf } from '../../src/kernel/registry.ts';
import { planForTest } from '../../src/testing/blueprints.ts';
import { everyDomain, test } from '../support/every-domain.ts';
import { isPostgres, runSql, scratchDatabase } from '../support/scratch.ts';

const domains = await findDomains();
const usersOf = (name) =>
  domains.filter(({ uses = [] }) => uses.some((message) => ownerOf(message) === name)).map((user) => user.name);
const withDependants = (name) => [...new Set([name, ...usersOf(name).flatMap(withDependants)])];

async function dump(database) {
  const listing = isPostgres(database)
    ? 'select tablename as name from pg_tables where schemaname = current_schema()'
    : "select name from sqlite_master where type = 'table'";
  const rows = {};
  for (const { name } of await runSql(database, listing))
    rows[name] = await runSql(database, `select * from "${name}"`);
  return rows;
}

async function fill(app) {
  const csv = 'ID,Type,SKU,Name,Published,Regular price,Categories\n1,simple,MUG,Mug,1,9.50,Kitchen\n';
  await app.command(ImportFile, { file: { open: () => [Buffer.from(csv)] } });
  await app.create(productFactory.published(), { publishedAt: '2031-01-01T00:00:00Z' });
  const author = await app.command(CreateUser, { name: 'Editor', email: 'editor@shop.test', role: 'editor' });
  await app.command(CreatePost, { title: 'News', authorId: author.id });
  const [{ id, productId }] = (await app.query(ListVariants, {})).items;
  await app.command(SetPrices, { id, value: { JPY: { price: 1500 } } });
  await app.command(SetTranslations, { type: 'products', id: productId, value: { de: { name: 'Becher' } } });
  await app.drain();
}

test.for(domains.map(({ name }) => name))(
  '%s can be disabled, and enabled again with its data',
  async (name, { start }) => {
    const database = scratchDatabase();
    const listsOf = async ({ http }) => {
      const urls = Object.values((await http.get('/api/v1')).body.meta.resources);
      return Object.fromEntries(
        await Promise.all(urls.map(async (url) => [url, (await http.get(new URL(url).pathname)).body.data])),
      );
    };
    const before = await start({ config: { database } });
    await fill(before);
    const [stored, served] = [await dump(database), await listsOf(before)];
    await before.close();

    const without = await start({ config: { database, disable: withDependants(name) } });
    const { resources = [], handlers = [] } = domains.find((domain) => domain.name === name);
    const remaining = await listsOf(without);
    expect(Object.values(remaining)).not.toContain(undefined);
    for (const { type } of resources)
      expect((await without.http.get('/api/v1')).body.meta.resources).not.toHaveProperty(type);
    for (const { message } of handlers) await expect(without.query(message, {})).rejects.toThrow('No domain handles');
    await without.close();

    expect(await listsOf(await start({ config: { database } }))).toEqual(served);
    expect(await dump(database)).toEqual(stored);
  },
);

// An optional domain switches itself off instead.
const isNeeded = ({ name }) => domains.some((user) => !user.optional && usersOf(name).includes(user.name));

test.for(domains.filter(isNeeded).map(({ name }) => name))(
  'disabling %s alone fails, and names it with a domain that needs it',
  async (name, { start }) => {
    await expect(start({ config: { disable: [name] } })).rejects.toThrow(
      new RegExp(`The domain (${usersOf(name).join('|')}) uses .*the domain ${name} is disabled`),
    );
  },
);

test('the config of the tests that go over all domains leaves none off', async () => {
  const { config } = await planForTest({ config: everyDomain });

  expect(config.disable, 'Add its settings to everyDomain').toEqual([]);
});
