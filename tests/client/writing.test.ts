import { expect } from 'vitest';
import { namesOf, publish, refusalOf, test } from './shop.ts';

test('a record is created, changed, deleted and restored', async ({ staff }) => {
  const { id } = await staff.posts.create({ title: 'Hello' });

  expect(await staff.posts.update(id, { content: '<p>Hi</p>' })).toMatchObject({
    title: 'Hello',
    content: '<p>Hi</p>',
  });
  await staff.posts.delete(id);
  expect(await refusalOf(staff.posts.get(id))).toMatchObject({ status: 404, kind: 'notFound' });
  expect(await staff.posts.restore(id, { include: ['author'] })).toMatchObject({ title: 'Hello', author: null });
});

test('a record that was read is accepted back, with its includes', async ({ staff }) => {
  const home = await staff.categories.create({ name: 'Home' });
  const cups = await staff.categories.create({ name: 'Cups', parent: home });
  const { id } = await publish(staff, 'Mug', { price: 5, categories: [cups] });
  await staff.variants.create({ product: id, price: 7, options: { Size: 'L' } });
  const include = ['variants', 'categories'];
  const mug = await staff.products.get(id, { include });
  const category = await staff.categories.get(cups.id, { include: ['ancestors', 'products', 'subcategories'] });

  const saved = await staff.products.update(id, { ...mug, name: 'Beaker' }, { include });
  expect(saved).toEqual({ ...mug, name: 'Beaker', updatedAt: saved.updatedAt, $meta: saved.$meta });

  await publish(staff, 'Cup', { categories: [cups] });
  expect(await staff.categories.update(cups.id, category)).toMatchObject({ productsCount: 2, parent: { id: home.id } });
});

test('relationships are replaced, added to and emptied', async ({ staff }) => {
  const a = await staff.categories.create({ name: 'A' });
  const b = await staff.categories.create({ name: 'B', subcategories: [a] });
  const { id } = await publish(staff, 'Mug', { categories: [a] });
  const names = async () => namesOf((await staff.products.get(id, { include: ['categories'] })).categories).sort();

  await staff.products.link(id, 'categories', [b]);
  expect(await names()).toEqual(['A', 'B']);
  await staff.products.unlink(id, 'categories', [a.id]);
  expect(await names()).toEqual(['B']);
  await staff.products.update(id, { categories: [] });
  expect(await names()).toEqual([]);
  expect((await staff.categories.get(a.id)).parent.id).toBe(b.id);
  expect((await staff.categories.update(a.id, { parent: null })).parent).toBeNull();
});

test('ifMatch refuses a stale write, and idempotencyKey makes a repeat harmless', async ({ app, staff }) => {
  const create = () => staff.products.create({ name: 'Mug' }, { idempotencyKey: 'order-1' });
  const { id, $meta } = await create();
  expect((await create()).id).toBe(id);

  app.clock.advance({ seconds: 1 });
  const cup = await staff.products.update(id, { name: 'Cup' }, { ifMatch: $meta.etag });
  expect(await refusalOf(staff.products.delete(id, { ifMatch: $meta.etag }))).toMatchObject({
    kind: 'stale',
    errors: [{ source: { header: 'If-Match' } }],
  });
  await staff.products.delete(id, { ifMatch: cup.$meta.etag });
});

test('a repeated stock adjustment says so', async ({ staff }) => {
  await publish(staff, 'Mug', { sku: 'M-1', stock: 5 });
  const sell = () =>
    staff.stockAdjustments.create({ reference: 'o-1', lines: [{ sku: 'M-1', delta: -2 }] }, { include: ['variants'] });

  expect(await sell()).toMatchObject({ variants: [{ stock: 3 }], $meta: { created: true } });
  expect(await sell()).toMatchObject({ variants: [{ stock: 3 }], $meta: { created: false } });
});

test('an error has its kind, its fields and its request id', async ({ staff, guest }) => {
  const wrong = { name: '', images: [{ url: 'ftp://a' }] };

  const error = await refusalOf(staff.products.create(wrong, { headers: { 'X-Request-Id': 'mine-1' } }));

  expect(error).toMatchObject({ name: 'ShelflineError', status: 422, kind: 'invalid', requestId: 'mine-1' });
  expect(error.fields).toEqual({
    name: ['Must not be empty'],
    'images.0.url': ['Must be an http, https or relative URL'],
  });
  expect(await refusalOf(guest.products.create({ name: 'Mug' }))).toMatchObject({ kind: 'unauthenticated' });
});

test('request reaches any other route', async ({ staff }) => {
  const { id } = await staff.products.create({ name: 'Mug' });
  const document = { data: { type: 'products', id, attributes: { status: 'archived' } } };

  await staff.request('PATCH', `/products/${id}/status`, { document });
  expect((await staff.products.get(id)).status).toBe('archived');
  expect(await (await staff.request('GET', '/export', { headers: { accept: 'text/csv' } })).text()).toContain('Mug');
  const upload = await staff.request('POST', '/imports', { body: new Blob(['name\nCup\n']).stream() });
  expect((await upload.json()).data.attributes.fileBytes).toBe(9);
  await expect(staff.request('GET', 'products')).rejects.toThrow('must be a path below /api/v1');
});

test("one's own descriptions add resources, and add to built-in ones", async ({ connect }) => {
  const requests = [];
  const client = connect({
    resources: {
      giftCards: { relationships: { product: { type: 'products', key: 'productId' } } },
      products: { repeats: ['custom'] },
    },
    async fetch(url, { body }) {
      requests.push([decodeURIComponent(url.split('/api/v1')[1]), body && JSON.parse(body).data]);
      return Response.json({ data: body ? { type: 'giftCards', id: 'g' } : [] });
    },
  });

  await client.giftCards.create({ amount: 5, product: 'p' });
  await client.products.list({ filter: { custom: { fabric: ['Wool', 'Silk'] }, tag: ['a', 'b'] } });

  const product = { data: { type: 'products', id: 'p' } };
  expect(requests).toEqual([
    ['/gift-cards', { type: 'giftCards', attributes: { amount: 5 }, relationships: { product } }],
    ['/products?filter[custom][fabric]=Wool&filter[custom][fabric]=Silk&filter[tag]=a&filter[tag]=b', undefined],
  ]);
});

test('operations are sent and read as the Atomic Operations extension has them', async ({ connect }) => {
  let request;
  const data = { type: 'products', id: 'p', attributes: { name: 'Mug' } };
  const client = connect({
    async fetch(url, init) {
      request = new Request(url, init);
      return Response.json({ 'atomic:results': [{ data }, {}, {}] });
    },
  });

  const results = await client.operations((op) => [
    op.create('products', { name: 'Mug' }, { lid: 'mug' }),
    op.update('variants', 'v', { product: { lid: 'mug' } }),
    op.delete('posts', 'old'),
  ]);

  expect(results).toEqual([{ type: 'products', id: 'p', name: 'Mug', $meta: {} }, undefined, undefined]);
  expect(request.headers.get('content-type')).toBe('application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"');
  const product = { data: { type: 'products', lid: 'mug' } };
  expect((await request.json())['atomic:operations']).toEqual([
    { op: 'add', data: { type: 'products', lid: 'mug', attributes: { name: 'Mug' }, relationships: {} } },
    { op: 'update', data: { type: 'variants', id: 'v', attributes: {}, relationships: { product } } },
    { op: 'remove', ref: { type: 'posts', id: 'old' } },
  ]);
});
