import { describe, expect } from 'vitest';
import { clientOf, idsOf, productDocument, refusalOf, test, unknownId } from '../http/client.ts';

const adjust = (api, reference, lines, headers = {}) =>
  api.post('/stock-adjustments', { data: { type: 'stockAdjustments', attributes: { reference, lines } } }, headers);
const stockOf = async (api, { id }) => (await api.get(`/variants/${id}`)).body.data.attributes.stock;
const lineAt = (place) => `/data/attributes/lines/${place}`;

async function addVariant(api, sku, stock, attributes = {}) {
  const product = (await api.post('/products', productDocument({ name: sku, sku, stock, price: '10' }))).body.data;
  const [{ id, type }] = (await api.get(`/products/${product.id}/variants`)).body.data;
  await api.patch(`/variants/${id}`, { data: { type, id, attributes } });
  return { id, productId: product.id };
}

test('lines apply in order, and each is stored with the stock that it left', async ({ api }) => {
  const [mug, ebook] = [await addVariant(api, 'MUG', 5), await addVariant(api, 'EBOOK', null)];

  const { status, body } = await adjust(api, 'order-1', [
    { sku: 'MUG', delta: -2 },
    { variantId: ebook.id, delta: -9 },
    { variantId: mug.id.toUpperCase(), delta: -3 },
  ]);

  expect(status).toBe(201);
  expect(body.data.attributes.lines).toEqual([
    { variantId: mug.id, sku: 'MUG', delta: -2, stock: 3 },
    { variantId: ebook.id, sku: 'EBOOK', delta: -9, stock: null },
    { variantId: mug.id, sku: 'MUG', delta: -3, stock: 0 },
  ]);
  expect([await stockOf(api, mug), await stockOf(api, ebook)]).toEqual([0, null]);
  expect(idsOf((await api.get('/products?filter[inStock]=true')).body.data)).toEqual([ebook.productId]);
  expect((await api.get(`/stock-adjustments/${body.data.id}`)).body.data).toEqual(body.data);
});

test('a reference takes effect once, whatever the lines of its repeat', async ({ api }) => {
  const mug = await addVariant(api, 'MUG', 1);
  const first = await adjust(api, 'order-1', [{ sku: 'MUG', delta: -1 }]);

  for (const line of [
    { sku: 'MUG', delta: -1 },
    { sku: 'MUG', delta: 7 },
    { sku: 'GONE', delta: -1 },
  ]) {
    const repeat = await adjust(api, 'order-1', [line]);
    expect([repeat.status, repeat.body.data]).toEqual([200, first.body.data]);
  }
  expect(await stockOf(api, mug)).toBe(0);
});

test('a shortage names its line, changes nothing, and leaves the reference free', async ({ api }) => {
  const [mug, jug] = [await addVariant(api, 'MUG', 5), await addVariant(api, 'JUG', 3)];
  const lines = ['MUG', 'JUG', 'JUG'].map((sku) => ({ sku, delta: -2 }));

  const refused = await adjust(api, 'order-1', lines);
  const inRussian = await adjust(api, 'order-1', lines, { 'accept-language': 'ru' });

  expect(refusalOf(refused)).toEqual([409, lineAt(2)]);
  expect(refused.body.errors[0].detail).toBe('Not enough stock of "JUG": 2 wanted, 1 left');
  expect(inRussian.body.errors[0].detail).toBe('Недостаточно товара «JUG»: нужно 2, осталось 1');
  expect([await stockOf(api, mug), await stockOf(api, jug)]).toEqual([5, 3]);
  expect((await adjust(api, 'order-1', lines.slice(0, 2))).status).toBe(201);
});

test('a backorder goes below zero, and an oversold variant can be restocked but not sold', async ({ api }) => {
  const [mug, jug] = [await addVariant(api, 'MUG', 1, { backorder: true }), await addVariant(api, 'JUG', -5)];

  await adjust(api, 'order-1', [{ sku: 'MUG', delta: -3 }]);
  await adjust(api, 'delivery-1', [{ sku: 'JUG', delta: 2 }]);

  expect((await adjust(api, 'order-2', [{ sku: 'JUG', delta: -1 }])).status).toBe(409);
  expect([await stockOf(api, mug), await stockOf(api, jug)]).toEqual([-2, -3]);
});

test('a purchase during a sale leaves the prices alone', async ({ api }) => {
  const { id } = await addVariant(api, 'MUG', 2, { sale: { price: '8' } });
  await adjust(api, 'order-1', [{ sku: 'MUG', delta: -1 }]);
  const { attributes } = (await api.get(`/variants/${id}`)).body.data;
  expect(attributes).toMatchObject({ stock: 1, price: '8.00', regularPrice: '10.00' });
});

describe('a line that cannot apply is refused with the rest', () => {
  test.for([
    [{ sku: 'NONE', delta: -1 }, 404, '/sku'],
    [{ variantId: unknownId, delta: -1 }, 404, '/variantId'],
    [{ sku: 'TWIN', delta: -1 }, 422, '/sku'],
    [{ sku: 'MUG', delta: 2 ** 31 - 1 }, 422, '/delta'],
    [{ sku: 'MUG', delta: 2 ** 31 }, 422, '/delta'],
    [{ sku: 'MUG', delta: 0 }, 422, '/delta'],
    [{ sku: 'MUG', delta: 1.5 }, 422, '/delta'],
    [{ delta: 1 }, 422, ''],
    [{ sku: 'MUG', variantId: unknownId, delta: 1 }, 422, ''],
  ])('%j', async ([line, status, field], { api }) => {
    const mug = await addVariant(api, 'MUG', 5);
    for (const stock of [1, 2]) await addVariant(api, 'TWIN', stock);

    const answer = await adjust(api, 'order-1', [{ sku: 'MUG', delta: -1 }, line]);

    expect(refusalOf(answer)).toEqual([status, lineAt(1) + field]);
    expect(await stockOf(api, mug)).toBe(5);
  });
});

test('a deleted variant, or one of a deleted product, is unknown, and its SKU is free', async ({ api }) => {
  const [one, other, live] = [
    await addVariant(api, 'MUG', 1),
    await addVariant(api, 'MUG', 1),
    await addVariant(api, 'MUG', 1),
  ];
  await api.delete(`/variants/${one.id}`);
  await api.delete(`/products/${other.productId}`);

  for (const { id } of [one, other]) {
    expect(refusalOf(await adjust(api, 'a', [{ variantId: id, delta: 1 }]))).toEqual([404, `${lineAt(0)}/variantId`]);
  }
  await adjust(api, 'a', [{ sku: 'MUG', delta: 1 }]);
  expect(await stockOf(api, live)).toBe(2);
});

test('adjustments are listed by variant and by reference, newest first', async ({ api }) => {
  const [mug, jug] = [await addVariant(api, 'MUG', 5), await addVariant(api, 'JUG', 5)];
  for (const [reference, ...skus] of [
    ['a', 'MUG', 'MUG'],
    ['b', 'JUG'],
    ['c', 'JUG', 'MUG'],
  ]) {
    await adjust(
      api,
      reference,
      skus.map((sku) => ({ sku, delta: -1 })),
    );
  }
  const listed = async (query) =>
    (await api.get(`/stock-adjustments?${query}`)).body.data.map(({ attributes }) => attributes.reference);

  expect(await listed(`filter[variant]=${mug.id}`)).toEqual(['c', 'a']);
  expect(await listed('filter[reference]=b')).toEqual(['b']);
  expect(await listed(`filter[reference]=b&filter[variant]=${mug.id}`)).toEqual([]);
  const { body } = await api.get('/stock-adjustments?filter[reference]=b&include=variants');
  expect(idsOf(body.included)).toEqual([jug.id]);
});

test('only an applied adjustment raises an event', async ({ app, api }) => {
  await addVariant(api, 'MUG', 1);
  for (const reference of ['a', 'a', 'b']) await adjust(api, reference, [{ sku: 'MUG', delta: -1 }]);
  await app.drain();

  const { body } = await api.get('/audit-entries?filter[event]=inventory.adjustmentCreated');
  expect(body.data).toMatchObject([{ attributes: { label: 'a', recordType: 'stockAdjustments' } }]);
});

test('an editor writes, a viewer reads, and the public does neither', async ({ app, api }) => {
  await addVariant(api, 'MUG', 5);
  const statuses = async (role) => [
    (await adjust(clientOf(app.as(role)), 'a', [{ sku: 'MUG', delta: -1 }])).status,
    (await clientOf(app.as(role)).get('/stock-adjustments')).status,
  ];

  expect(await statuses('editor')).toEqual([201, 200]);
  expect(await statuses('viewer')).toEqual([403, 200]);
  expect(await statuses('anonymous')).toEqual([401, 401]);
});

test('an editor who may not import still adjusts stock', async ({ start }) => {
  const app = await start({ config: { permissions: { 'products.import': 'admin' } } });
  const api = clientOf(app.as('editor'));
  const mug = await addVariant(api, 'MUG', 5);

  expect((await adjust(api, 'a', [{ sku: 'MUG', delta: -2 }])).status).toBe(201);
  expect(await stockOf(api, mug)).toBe(3);
});
