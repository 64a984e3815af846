import { execFile } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CreateUser, CreateWebhook, DeleteProduct, ListVariants, UpdateProduct } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { scratchFolder, scratchSqlite } from '../support/scratch.ts';
import { clientOf, refusalOf, test } from './client.ts';

const cursorOf = async (api) => (await api.get('/changes?since=now')).body.meta.cursor;
const changesIn = ({ body }) => body.data.map(({ attributes: a }) => [a.recordType, a.recordId, a.action]);

async function changesBy(api, work) {
  const cursor = await cursorOf(api);
  await work();
  return changesIn(await api.get(`/changes?since=${cursor}`));
}

test('each record is listed once, at its latest change, a page at a time', async ({ app, api }) => {
  const cursor = await cursorOf(api);
  const [a, b, c] = await app.createMany(categoryFactory, 3);
  await api.patch(`/categories/${a.id}`, { data: { type: 'categories', id: a.id, attributes: { name: 'New' } } });
  const first = await api.get(`/changes?since=${cursor}&page[size]=2`);
  const second = await api.get(first.body.links.next);

  expect([...changesIn(first), ...changesIn(second)]).toEqual([b, c, a].map(({ id }) => ['categories', id, 'changed']));
  expect([first.body.meta.hasMore, second.body.meta.hasMore, second.body.links.next]).toEqual([true, false, null]);
  expect((await api.get(`/changes?since=${second.body.meta.cursor}`)).body.data).toEqual([]);
});

test.for([
  ['', 400, 'since'],
  ['since=', 400, 'since'],
  ['since=now&page[size]=1001', 400, 'page[size]'],
  ['since=yesterday', 410, 'since'],
  ['since=abc-0', 410, 'since'],
])('?%s is refused', async ([search, ...refusal], { api }) => {
  expect(refusalOf(await api.get(`/changes?${search}`))).toEqual(refusal);
});

test('a caller sees only the types that it may list', async ({ app, api }) => {
  const cursor = await cursorOf(api);
  await app.command(CreateWebhook, { url: 'https://hooks.example/in', events: ['*'] });
  await app.command(CreateUser, { name: 'Ed', email: 'ed@shop.test', password: 'a long password', role: 'viewer' });
  await api.post('/api-keys', { data: { type: 'apiKeys', attributes: { name: 'Build', role: 'viewer' } } });
  const typesFor = async (role) =>
    changesIn(await clientOf(app.as(role)).get(`/changes?since=${cursor}`)).map(([type]) => type);

  expect(await typesFor('admin')).toEqual(['webhooks', 'users', 'apiKeys']);
  expect(await typesFor('viewer')).toEqual(['users']);
});

test('a deleted product takes its variants with it', async ({ app, api }) => {
  const { id } = await app.create(productFactory);
  const [variant] = (await app.query(ListVariants, { product: id })).items;
  expect((await changesBy(api, () => app.command(DeleteProduct, { id }))).sort()).toEqual([
    ['products', id, 'removed'],
    ['variants', variant.id, 'removed'],
  ]);
});

test('the siblings that a category shifts are listed', async ({ app, api }) => {
  const siblings = await app.createMany(categoryFactory, 2);
  const changes = await changesBy(api, () => app.create(categoryFactory, { position: 0 }));
  expect(changes).toEqual(expect.arrayContaining(siblings.map(({ id }) => ['categories', id, 'changed'])));
});

test('a schedule that comes due is listed', async ({ app, api, guest }) => {
  const { id } = await app.create(productFactory, { status: 'published', publishedAt: '2030-01-02T00:00:00.000Z' });
  expect(await changesBy(api, () => app.runJobs())).toEqual([]);
  expect((await guest.get(`/products/${id}`)).status).toBe(404);
  app.clock.advance({ days: 1 });
  expect(await changesBy(api, () => app.runJobs())).toContainEqual(['products', id, 'changed']);
  expect((await guest.get(`/products/${id}`)).status).toBe(200);
});

test('a store restored from a backup honours the cursors from before it, and none from after', async ({ start }) => {
  const [database, backup] = [scratchSqlite(), scratchSqlite()];
  async function write(file, count) {
    const app = await start({ config: { database: file } });
    await app.createMany(categoryFactory, count);
    const cursor = await cursorOf(clientOf(app));
    await app.close();
    return cursor;
  }
  const before = await write(database, 1);
  copyFileSync(database, backup);
  const lost = await write(database, 1);
  await write(backup, 3);

  const api = clientOf(await start({ config: { database: backup } }));
  expect((await api.get(`/changes?since=${lost}`)).status).toBe(410);
  expect((await api.get(`/changes?since=${before}`)).body.data).toHaveLength(3);
});

test('the script in the docs keeps a copy of the public products', async ({ app }) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'sync.mjs'), /```js\n(.*?)```/s.exec(readFileSync('docs/changes.md', 'utf8'))[1]);
  const env = { SHELFLINE_URL: await app.listen(), SHELFLINE_KEY: app.as('viewer').key };
  async function expectCopyOf(...products) {
    await promisify(execFile)(process.execPath, ['sync.mjs'], { cwd, env });
    expect(readdirSync(join(cwd, 'products')).sort()).toEqual(products.map(({ id }) => `${id}.json`));
  }
  const [kept, deleted, withdrawn] = await app.createMany(productFactory, 3, { status: 'published' });
  await expectCopyOf(kept, deleted, withdrawn);

  await app.command(DeleteProduct, { id: deleted.id });
  await app.command(UpdateProduct, { id: withdrawn.id, status: 'draft' });
  const added = await app.create(productFactory, { status: 'published' });
  await expectCopyOf(kept, added);

  await app.command(DeleteProduct, { id: kept.id });
  writeFileSync(join(cwd, 'cursor.txt'), 'lost-1');
  await expectCopyOf(added);
});
