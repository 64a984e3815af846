import { defineDomain, defineScope } from 'shelfline';
import { CreateVariant, conflict, DeleteVariant, ListProducts, ListVariants } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { specs } from '../attachments/specs.ts';
import { checkerOf } from '../openapi/checker.ts';
import { idsOf, refusalOf, root, test, toMany, unknownId } from './client.ts';

const atomic = 'application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"';
const send = ({ http }, operations, headers = {}, query = '') =>
  http.post(
    `/api/v1/operations${query}`,
    { 'atomic:operations': operations },
    { 'content-type': atomic, accept: atomic, ...headers },
  );
const resultsOf = ({ body }) => body['atomic:results'].map(({ data }) => data);
const at = (index, rest = '') => `/atomic:operations/${index}${rest}`;

const addProduct = (name = 'Lamp') => ({ op: 'add', data: { type: 'products', lid: 'p', attributes: { name } } });
const addVariant = (attributes, owner = { lid: 'p' }, lid = undefined) => ({
  op: 'add',
  data: { type: 'variants', lid, attributes, relationships: { product: { data: { type: 'products', ...owner } } } },
});
const update = (type, { id }, attributes, ifMatch = undefined) => ({
  op: 'update',
  data: { type, id, attributes },
  meta: { ifMatch },
});
const remove = (type, { id }) => ({ op: 'remove', ref: { type, id } });
const variantsOf = async (app, { id }) => (await app.query(ListVariants, { product: id, page: { size: 100 } })).items;

test('a product, its variants and its category are made together, by local ids', async ({ app, api }) => {
  const response = await send(app, [
    addProduct(),
    addVariant({ sku: 'A', price: '5' }, undefined, 'a'),
    addVariant({ sku: 'B', price: '7', position: 0 }),
    {
      op: 'update',
      ref: { type: 'variants', lid: 'a' },
      data: { type: 'variants', lid: 'a', attributes: { price: '4' } },
    },
    { op: 'add', href: '/categories', data: { type: 'categories', lid: 'p', attributes: { name: 'Light' } } },
    {
      op: 'add',
      ref: { type: 'products', lid: 'p', relationship: 'categories' },
      data: [{ type: 'categories', lid: 'p' }],
    },
  ]);

  expect([response.status, response.headers['content-type']]).toEqual([200, atomic]);
  expect((await checkerOf(app))('POST', '/api/v1/operations', response)).toEqual([]);
  const [product, a, b, , category, linked] = resultsOf(response);
  expect(product).toEqual((await api.get(`/products/${product.id}`)).body.data);
  expect(product.attributes).toMatchObject({ price: '4.00', maxPrice: '7.00' });
  expect([idsOf(product.relationships.categories.data), linked]).toEqual([[category.id], undefined]);
  expect(idsOf(await variantsOf(app, product))).toEqual([b.id, a.id]);
});

test('operations by href that show no record give a 204', async ({ app, api }) => {
  const [a, b, c] = [
    await app.create(categoryFactory),
    await app.create(categoryFactory),
    await app.create(categoryFactory),
  ];
  const response = await send(app, [
    { op: 'update', href: `${root}/categories/${a.id}/relationships/subcategories`, ...toMany('categories', [b, c]) },
    { op: 'update', href: `categories/${b.id}/relationships/parent`, data: null },
    { op: 'remove', href: `/api/v1/categories/${b.id}` },
  ]);
  expect([response.status, response.text]).toEqual([204, '']);
  expect(idsOf((await api.get(`/categories/${a.id}/subcategories`)).body.data)).toEqual([c.id]);
  expect((await api.get(`/categories/${b.id}`)).status).toBe(404);
});

test.for([
  [addVariant({ price: '1.999' }), 422, '/data/attributes/price'],
  [addVariant({ stock: 'many' }), 422, '/data/attributes/stock'],
  [addVariant({ colour: 'red' }), 422, '/data/attributes/colour'],
  [addVariant({}, { id: unknownId }), 404, '/data/relationships/product'],
  [addVariant({}, { lid: 'other' }), 400, '/data/relationships/product/data/lid'],
  [addProduct(), 400, '/data/lid'],
  [{ op: 'add', data: { type: 'categories', attributes: { name: '' } } }, 422, '/data/attributes/name'],
  [{ op: 'add', href: '/products', data: { type: 'categories' } }, 409, '/data/type'],
  [{ op: 'add', data: { type: 'things' } }, 404, '/data/type'],
  [{ op: 'add', href: 'https://elsewhere.example/products' }, 404, '/href'],
  [{ op: 'copy' }, 400, '/op'],
  [{ op: 'remove' }, 400, ''],
  [{ op: 'remove', ref: { type: 'products' } }, 400, '/ref'],
  [{ ...remove('products', { id: unknownId }), href: '/products' }, 400, ''],
  [remove('variants', { id: unknownId }), 404, ''],
  [remove('products', { id: 'x' }), 404, ''],
  [remove('auditEntries', { id: unknownId }), 403, '/op'],
  [update('products', { id: unknownId }, {}, '*'), 404, ''],
  [{ op: 'add', ref: { type: 'variants', id: unknownId, relationship: 'product' }, data: null }, 403, '/op'],
])('%j is a %i that points at it, and undoes the rest', async ([operation, status, pointer], { app }) => {
  const response = await send(app, [addProduct(), addVariant({}), operation, addVariant({})]);
  expect(refusalOf(response)).toEqual([status, at(2, pointer)]);
  expect([(await app.query(ListProducts, {})).total, app.events]).toEqual([0, []]);
});

test('the document, its media type and its size are checked', async ({ app }) => {
  const one = [addProduct()];
  for (const type of ['application/vnd.api+json', 'application/json', atomic.replace(/"$/, ' https://example.com/x"')])
    expect(refusalOf(await send(app, one, { 'content-type': type }))).toEqual([415, 'Content-Type']);
  expect((await send(app, one, { accept: 'application/vnd.api+json; ext="https://example.com/x"' })).status).toBe(406);
  expect(refusalOf(await send(app, []))).toEqual([400, '/atomic:operations']);
  expect(refusalOf(await send(app, Array(5001).fill(one[0])))).toEqual([413, '/atomic:operations']);
  expect(refusalOf(await send(app, one, {}, '?include=variants'))).toEqual([400, 'include']);
  expect(refusalOf(await send(app, one, { 'if-match': '*' }))).toEqual([412, 'If-Match']);
  expect(resultsOf(await send(app, one, {}, '?fields[products]=name'))[0].attributes).toEqual({ name: 'Lamp' });
});

test('each operation needs its own permission', async ({ app }) => {
  const addKey = { op: 'add', data: { type: 'apiKeys', attributes: { name: 'Till', role: 'admin' } } };
  expect(refusalOf(await send(app.as('editor'), [addProduct(), addKey]))).toEqual([403, at(1)]);
  expect(refusalOf(await send(app.as('viewer'), [addProduct()]))).toEqual([403, at(0)]);
  expect(resultsOf(await send(app, [addKey]))[0].attributes.key).toEqual(expect.any(String));
});

test('ifMatch is judged against the state before the batch', async ({ app, api }) => {
  const product = await app.create(productFactory);
  const variant = await app.command(CreateVariant, { productId: product.id });
  const { etag } = (await api.get(`/products/${product.id}`)).headers;
  const edit = (name, version) => [
    update('variants', variant, { sku: name }, variant.updatedAt),
    update('products', product, { name }, version),
  ];

  const [saved, { attributes }] = resultsOf(await send(app, edit('First', etag)));

  expect(refusalOf(await send(app, edit('Second', attributes.updatedAt)))).toEqual([412, at(0, '/meta/ifMatch')]);
  variant.updatedAt = saved.attributes.updatedAt;
  expect(refusalOf(await send(app, edit('Second', etag)))).toEqual([412, at(1, '/meta/ifMatch')]);
  expect((await send(app, edit('Second', attributes.updatedAt))).status).toBe(200);
});

test('a batch is done once for its Idempotency-Key', async ({ app }) => {
  const post = () => send(app, [addProduct(), addVariant({})], { 'idempotency-key': 'save-1' });
  const first = await post();
  expect(await post()).toMatchObject({ status: 200, text: first.text, headers: { 'content-type': atomic } });
  expect((await app.query(ListProducts, {})).total).toBe(1);
});

test('writes to variants end as a plain list would after the same steps', async ({ app }) => {
  let seed = 7;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const products = [await app.create(productFactory), await app.create(productFactory)];
  const lists = [];
  for (const product of products) lists.push(idsOf(await variantsOf(app, product)));

  for (let round = 0; round < 6; round++) {
    const operations = [];
    const known = lists.flat();
    for (let step = 0; step < 15; step++) {
      const [to, id] = [random(2), known[random(known.length + 4)]];
      const position = random(2) ? random(8) : undefined;
      const from = lists.findIndex((list) => list.includes(id));
      const owner = { id: products[to].id };
      if (from < 0) {
        lists[to].splice(position ?? lists[to].length, 0, operations.push(addVariant({ position }, owner)) - 1);
        continue;
      }
      const [was, removes] = [lists[from].indexOf(id), random(5) === 0];
      lists[from].splice(was, 1);
      if (!removes) lists[to].splice(position ?? (to === from ? was : lists[to].length), 0, id);
      operations.push(
        removes ? remove('variants', { id }) : { op: 'update', data: { ...addVariant({ position }, owner).data, id } },
      );
    }
    const results = resultsOf(await send(app, operations));
    for (const [index, product] of products.entries()) {
      lists[index] = lists[index].map((entry) => results[entry]?.id ?? entry);
      expect((await variantsOf(app, product)).map(({ id, position }) => [position, id])).toEqual([
        ...lists[index].entries(),
      ]);
    }
  }
});

test("another domain's guard sees each write of a batch", async ({ start }) => {
  const { scope, guard } = defineScope({ name: 'keeper' });
  const keep = guard(DeleteVariant, () => {
    throw conflict('Kept');
  });
  const app = await start({ domains: [defineDomain({ ...scope, guards: [keep] })] });
  const [, a, b] = resultsOf(await send(app, [addProduct(), addVariant({}), addVariant({})]));

  expect(refusalOf(await send(app, [update('variants', a, { sku: 'A' }), remove('variants', b)]))).toEqual([
    409,
    at(1),
  ]);
});

test('attached attributes are written in a batch, and their errors point at their operation', async ({ start }) => {
  const app = await start({ domains: [specs] });
  const weighing = (...weights) => [addProduct(), ...weights.map((grams) => addVariant({ specs: { grams } }))];

  expect(refusalOf(await send(app, weighing(1, -1, 3)))).toEqual([422, at(2, '/data/attributes/specs/grams')]);
  const [, ...variants] = resultsOf(await send(app, weighing(1, 2)));
  expect(variants.map(({ attributes }) => attributes.specs)).toEqual([{ grams: 1 }, { grams: 2 }]);
});
