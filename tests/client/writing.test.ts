import { userFactory } from 'shelfline/factories/users';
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
      products: { repeats: ['specs'] },
    },
    async fetch(url, { body }) {
      requests.push([decodeURIComponent(url.split('/api/v1')[1]), body && JSON.parse(body).data]);
      return Response.json({ data: body ? { type: 'giftCards', id: 'g' } : [] });
    },
  });

  await client.giftCards.create({ amount: 5, product: 'p' });
  await client.products.list({ filter: { specs: { fabric: ['Wool', 'Silk'] }, tag: ['a', 'b'] } });

  const product = { data: { type: 'products', id: 'p' } };
  expect(requests).toEqual([
    ['/gift-cards', { type: 'giftCards', attributes: { amount: 5 }, relationships: { product } }],
    ['/products?filter[specs][fabric]=Wool&filter[specs][fabric]=Silk&filter[tag]=a&filter[tag]=b', undefined],
  ]);
});

test('operations give each result, and a failing one undoes the rest', async ({ staff }) => {
  const old = await staff.posts.create({ title: 'Old' });

  const [mug, large, renamed, deleted] = await staff.operations((op) => [
    op.create('products', { name: 'Mug' }, { lid: 'mug' }),
    op.create('variants', { product: { lid: 'mug' }, options: { Size: 'L' } }),
    op.update('products', { lid: 'mug' }, { name: 'Beaker' }),
    op.delete('posts', old),
  ]);
  expect([large.product.id, renamed.name, deleted]).toEqual([mug.id, 'Beaker', undefined]);
  expect((await staff.posts.list()).items).toEqual([]);

  const refusal = await refusalOf(
    staff.operations((op) => [op.delete('products', mug), op.create('products', { name: '' })]),
  );
  expect(refusal.errors).toMatchObject([{ source: { pointer: '/atomic:operations/1/data/attributes/name' } }]);
  expect(namesOf((await staff.products.list()).items)).toEqual(['Beaker']);
});

test('custom fields are written, filtered by, sorted by and counted', async ({ staff, guest }) => {
  await staff.customFields.create({ on: 'products', key: 'fabric', filterable: true });
  await staff.customFields.create({ on: 'products', key: 'width', kind: 'number', filterable: true });
  await publish(staff, 'Scarf', { custom: { fabric: 'Wool, boiled', width: 30 } });
  await publish(staff, 'Tie', { custom: { fabric: 'Silk', width: 8 } });
  await publish(staff, 'Sheet', { custom: { fabric: 'Linen', width: 200 } });
  const names = async (custom) =>
    namesOf((await guest.products.list({ filter: { custom }, sort: '-custom.width' })).items);

  expect(await names({ fabric: ['Silk', 'Wool, boiled'] })).toEqual(['Scarf', 'Tie']);
  expect(await names({ fabric: 'Wool, boiled' })).toEqual(['Scarf']);
  expect(await names({ width: { min: 30 }, fabric: [] })).toEqual(['Sheet', 'Scarf']);
  const { meta } = await guest.products.list({ facets: ['custom'] });
  expect(meta.facets.custom.width).toEqual({ min: 8, max: 200 });
});

test('a post that is sent back keeps its deleted author', async ({ app, staff }) => {
  const user = await app.create(userFactory);
  const { id } = await staff.posts.create({ title: 'Hello', author: user.id });
  await staff.users.delete(user.id);
  const post = JSON.parse(JSON.stringify(await staff.posts.get(id, { include: ['author'] })));
  expect(post.author).toBeNull();

  expect((await staff.posts.update(id, { ...post, title: 'Hi' })).author).toEqual({ type: 'users', id: user.id });
  expect((await staff.posts.update(id, { author: null })).author).toBeNull();
});
