import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import {
  ArrangeVariants,
  CreateVariant,
  DeleteCategory,
  DeleteVariant,
  EnsureCategoryPaths,
  GetAllCategories,
  MoveCategories,
  RestoreCategory,
  UpdateCategory,
} from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { categoryDocument, idsOf, refusalOf, test, toMany, unknownId } from './client.ts';

async function tree(app) {
  const add = (name, parent = undefined) => app.create(categoryFactory, { name, parentId: parent?.id });
  const [home, garden] = [await add('home'), await add('garden')];
  const [a, b, c] = [await add('a', home), await add('b', home), await add('c', home)];
  return { home, garden, a, b, c, deep: await add('deep', a) };
}

test.for([
  ['a child is added', (app, { home }) => app.create(categoryFactory, { parentId: home.id, position: 2 }), 'home c'],
  ['a sibling moves', (app, { b }) => app.command(UpdateCategory, { id: b.id, position: 0 }), 'home a b'],
  [
    'a child leaves',
    (app, { b, garden }) => app.command(UpdateCategory, { id: b.id, parentId: garden.id }),
    'home garden b c',
  ],
  [
    'several leave',
    (app, { a, b, garden }) => app.command(MoveCategories, { ids: [a.id, b.id], parentId: garden.id }),
    'home garden a b c',
  ],
  ['a child is deleted', (app, { b }) => app.command(DeleteCategory, { id: b.id }), 'home b c'],
  ['an import adds a path', (app) => app.command(EnsureCategoryPaths, { paths: [['home', 'c', 'x', 'y']] }), 'c'],
  ['a child is renamed', (app, { b }) => app.command(UpdateCategory, { id: b.id, name: 'z' }), 'b'],
])('the versions that move when %s', async ([, change, expected], { app, api }) => {
  const categories = await tree(app);
  const tags = {};
  for (const [name, { id }] of Object.entries(categories))
    tags[name] = (await api.get(`/categories/${id}`)).headers.etag;

  await change(app, categories);

  const moved = [];
  for (const [name, { id }] of Object.entries(categories))
    if ((await api.get(`/categories/${id}`, { 'if-match': tags[name] })).status !== 200) moved.push(name);
  expect(moved.join(' ')).toBe(expected);
});

test('a category that is sent back cannot undo the return of a child', async ({ app, api }) => {
  const { home, c } = await tree(app);
  await app.command(DeleteCategory, { id: c.id });
  const { body, headers } = await api.get(`/categories/${home.id}?include=subcategories`);
  await app.command(RestoreCategory, { id: c.id });

  expect((await api.patch(`/categories/${home.id}`, { data: body.data }, { 'if-match': headers.etag })).status).toBe(
    412,
  );
});

test("a product's version moves with its variants and their order", async ({ app, api }) => {
  const [{ id }, other] = [await app.create(productFactory), await app.create(productFactory)];
  const add = () => app.command(CreateVariant, { productId: id });
  const [a, b] = [await add(), await add()];
  for (const change of [
    add,
    () => app.command(ArrangeVariants, { id, ids: [b.id] }),
    () => app.command(ArrangeVariants, { id: other.id, ids: [a.id] }),
    () => app.command(DeleteVariant, { id: b.id }),
  ]) {
    const { etag } = (await api.get(`/products/${id}`)).headers;
    await change();
    expect((await api.get(`/products/${id}`, { 'if-match': etag })).status).toBe(412);
  }
});

test('subcategories that are linked together keep the tree true, even one inside another', async ({ app, api }) => {
  const { home, garden, a, b, c, deep } = await tree(app);
  await app.create(categoryFactory, { name: 'leaf', parentId: deep.id });
  const link = (owner, members) =>
    api.post(`/categories/${owner.id}/relationships/subcategories`, toMany('categories', members));
  const places = async () =>
    (await app.query(GetAllCategories, {})).map(({ name, depth, position }) => `${name} ${depth}.${position}`);

  expect((await link(c, [deep, garden, a])).status).toBe(204);

  const expected = ['home 0.0', 'b 1.0', 'c 1.1', 'deep 2.0', 'garden 2.1', 'a 2.2', 'leaf 3.0'];
  expect(await places()).toEqual(expected);
  expect(refusalOf(await link(a, [b, home]))).toEqual([422, '/data']);
  expect(await places()).toEqual(expected);
  await api.delete(`/categories/${c.id}/relationships/subcategories`, toMany('categories', [a, deep]));
  expect((await places()).sort()).toEqual([
    'a 0.1',
    'b 1.0',
    'c 1.1',
    'deep 0.2',
    'garden 2.0',
    'home 0.0',
    'leaf 1.0',
  ]);
  expect(idsOf((await api.get(`/categories/${c.id}/subcategories`)).body.data)).toEqual([garden.id]);
});

test('conditions on a read: If-Match comes first, and a 404 before both', async ({ app, api }) => {
  const { id } = await app.create(categoryFactory);
  for (const at of [`/categories/${id}`, '/categories', `/categories/${id}/relationships/subcategories`]) {
    const { etag } = (await api.get(at)).headers;
    for (const tags of [etag, `W/${etag}`, `"a,b", ${etag}`, '*'])
      expect((await api.get(at, { 'if-match': tags })).status).toBe(200);
    expect((await api.get(at, { 'if-match': etag, 'if-none-match': etag })).status).toBe(304);
    expect(refusalOf(await api.get(at, { 'if-match': '"a,*,b"', 'if-none-match': etag }))).toEqual([412, 'If-Match']);
  }
  expect((await api.get(`/categories/${unknownId}`, { 'if-match': '"old"' })).status).toBe(404);
});

test('conditions on a write', async ({ app, api }) => {
  const { id } = await app.create(categoryFactory);
  const at = `/categories/${id}`;
  const rename = (headers) => api.patch(at, categoryDocument({ id, name: 'New' }), headers);
  const { etag } = (await api.get(`${at}/relationships/parent`)).headers;

  for (const tags of ['*', etag])
    expect(refusalOf(await rename({ 'if-none-match': tags }))).toEqual([412, 'If-None-Match']);
  expect(refusalOf(await rename({ 'if-match': '"old"', 'if-none-match': '*' }))).toEqual([412, 'If-Match']);
  expect((await api.patch(`${at}/relationships/parent`, { data: null }, { 'if-match': etag })).status).toBe(204);
  expect((await rename({ 'if-none-match': '"old"' })).status).toBe(200);
  expect((await api.delete(`/categories/${unknownId}`, undefined, { 'if-match': '*' })).status).toBe(404);

  await api.delete(at);
  expect((await rename({ 'if-match': '*' })).status).toBe(412);
  expect((await api.post(`${at}/restore`, undefined, { 'if-match': '*' })).status).toBe(412);
  expect((await api.get(at)).status).toBe(404);
  expect((await api.post(`${at}/restore`, undefined, { 'if-none-match': '*' })).status).toBe(200);
});

test('the conditions of a create are about the list', async ({ api }) => {
  const create = (headers) => api.post('/categories', categoryDocument({ name: 'Lamps' }), headers);
  const { etag } = (await api.get('/categories')).headers;

  expect((await create({ 'if-match': etag })).status).toBe(201);
  expect(refusalOf(await create({ 'if-match': etag }))).toEqual([412, 'If-Match']);
  expect(refusalOf(await create({ 'if-none-match': '*' }))).toEqual([412, 'If-None-Match']);
});

test('a PATCH is done once for its key, quoted or bare, though its If-Match has gone stale', async ({ app, api }) => {
  const { id } = await app.create(categoryFactory);
  const at = `/categories/${id}`;
  const { etag } = (await api.get(at)).headers;
  const rename = (key) =>
    api.patch(at, categoryDocument({ id, name: 'First' }), { 'idempotency-key': key, 'if-match': etag });

  const first = await rename('"a\\"b"');
  await app.command(UpdateCategory, { id, name: 'Second' });

  expect(await rename('a"b')).toMatchObject({ status: 200, text: first.text });
  expect((await api.get(at)).body.data.attributes.name).toBe('Second');
  expect(refusalOf(await rename('""'))).toEqual([400, 'Idempotency-Key']);

  const link = (method) =>
    api.request(method, `${at}/relationships/subcategories`, { data: [] }, { 'idempotency-key': 'k' });
  expect([(await link('POST')).status, (await link('PATCH')).status]).toEqual([204, 422]);
});

test.for([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
])('a body in %s is decoded, within the size limit', async ([coding, compress], { api }) => {
  const post = (bytes) => api.post('/categories', bytes, { 'content-encoding': coding });
  const json = JSON.stringify(categoryDocument({ name: 'Lamps' }));

  expect((await post(compress(json))).body.data.attributes.name).toBe('Lamps');
  expect((await post(compress(json + ' '.repeat(2 * 1024 * 1024)))).status).toBe(413);
  expect(refusalOf(await post(compress(json).subarray(0, 20)))).toEqual([400, 'Content-Encoding']);
});

test.for([
  ['/categories', 'compress', 'gzip, deflate, br, identity'],
  ['/imports', 'gzip', 'identity'],
])('%s refuses a body in %s, and says what it takes', async ([path, coding, accepted], { api }) => {
  const response = await api.post(path, gzipSync('{}'), { 'content-encoding': coding });
  expect([...refusalOf(response), response.headers['accept-encoding']]).toEqual([415, 'Content-Encoding', accepted]);
});
