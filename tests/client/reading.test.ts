import { createClient, ShelflineError } from 'shelfline/client';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { builtIn } from '../../src/client/built-in.ts';
import { everyDomain } from '../support/every-domain.ts';
import { namesOf, publish, refusalOf, test } from './shop.ts';

test('a record is plain, with what was included nested in it', async ({ staff, guest }) => {
  const home = await staff.categories.create({ name: 'Home' });
  const cups = await staff.categories.create({ name: 'Cups', parent: home });
  const { id } = await publish(staff, 'Mug', { price: 5, sku: 'M-1', categories: [cups.id] });

  const mug = await guest.products.bySlug('mug', { include: ['variants.product', 'categories.parent'] });

  expect(mug).toMatchObject({
    type: 'products',
    id,
    price: '5.00',
    variants: [{ sku: 'M-1', product: { name: 'Mug' } }],
    categories: [{ name: 'Cups', productsCount: 1, parent: { name: 'Home', parent: null } }],
    $meta: { redirected: false, status: { label: 'Published' }, included: { variants: { total: 1, capped: false } } },
  });
  expect(JSON.parse(JSON.stringify(mug))).toEqual(mug);
  const bare = await guest.products.get(id);
  expect(bare.categories).toEqual([{ type: 'categories', id: cups.id }]);
  expect(bare).not.toHaveProperty('variants');
});

test('a fieldset need not name what is included', async ({ staff, guest }) => {
  const { id } = await publish(staff, 'Mug', { sku: 'M-1' });

  const mug = await guest.products.get(id, {
    include: ['variants'],
    fields: { products: ['name'], variants: ['sku'] },
  });

  expect(Object.keys(mug).sort()).toEqual(['$meta', 'id', 'name', 'type', 'variants']);
  expect(mug.variants).toEqual([{ type: 'variants', id: expect.any(String), sku: 'M-1', $meta: {} }]);
});

test('filters take several values, commas and all, with sorts and facets', async ({ staff, guest }) => {
  const ids = [];
  for (const [name, Size] of Object.entries({ A: '1', B: '5', C: '1,5' })) {
    const product = await staff.products.create(
      { name, status: 'published', brand: `${name} & Sons, Ltd`, price: 1 },
      { include: ['variants'] },
    );
    await staff.variants.update(product.variants[0].id, { options: { Size } });
    ids.push(product.id);
  }
  const names = async (filter) => namesOf((await guest.products.list({ filter, sort: '-name' })).items);

  expect(await names({ option: { Size: ['1', '5'] } })).toEqual(['B', 'A']);
  expect(await names({ option: { Size: ['1,5'] } })).toEqual(['C']);
  expect(await names({ brand: ['A & Sons, Ltd', 'C & Sons, Ltd'], inStock: true })).toEqual(['C', 'A']);
  expect(await names({ id: ids.slice(1) })).toEqual(['C', 'B']);
  expect(await names({ brand: [], tag: undefined })).toEqual(['C', 'B', 'A']);
  expect(await names({ id: [] })).toEqual([]);
  const { meta } = await guest.products.list({ facets: ['inStock', 'price'], withExtras: false });
  expect(meta).toEqual({ total: 3, facets: { inStock: 3, price: { min: '1.00', max: '1.00' } } });
});

test('all pages are walked, by cursor where the list has one', async ({ app, staff, sent }) => {
  const products = await app.createMany(productFactory, 5, (at) => ({ name: `Cup ${at}` }));
  for (const word of ['a', 'b', 'c']) await staff.synonyms.create({ words: [word, `${word}x`] });
  const page = { size: 2 };
  sent.length = 0;

  expect(namesOf(await Array.fromAsync(staff.products.all({ sort: 'name', page })))).toEqual(namesOf(products));
  expect(sent.map(({ searchParams }) => searchParams.has('page[after]'))).toEqual([true, true, true]);
  expect(await Array.fromAsync(staff.products.all({ filter: { q: 'cup' }, page }))).toHaveLength(5);
  expect(await Array.fromAsync(staff.synonyms.all({ page }))).toHaveLength(3);
  expect((await staff.products.list({ page })).next).toEqual({ number: 2, size: 2 });
  expect((await staff.products.list()).next).toBeNull();
});

test('every built-in resource can be listed', async ({ start }) => {
  const app = await start({ config: everyDomain });
  const staff = createClient({ url: await app.listen(), key: app.as('admin').key });

  for (const type of Object.keys(builtIn)) {
    const { items, meta } = await staff[type].list();
    expect(items, type).toHaveLength(meta.total);
  }
});

test('the tree, suggestions and changes', async ({ staff, guest }) => {
  const { cursor } = await staff.changes('now');
  const mug = await publish(staff, 'Mug', { price: 5, brand: 'Mugler' });
  const home = await staff.categories.create({ name: 'Home' });
  await staff.categories.create({ name: 'Cups', parent: home });

  expect(await guest.categories.tree({ filter: { root: 'home' }, maxDepth: 1 })).toMatchObject([
    { name: 'Home', children: [{ name: 'Cups', children: [] }] },
  ]);
  expect(namesOf((await guest.categories.list({ filter: { parent: null } })).items)).toEqual(['Home']);
  expect(await guest.products.suggestions('mug')).toEqual({
    products: [{ id: mug.id, name: 'Mug', slug: 'mug', price: '5.00' }],
    categories: [],
    brands: ['Mugler'],
    correction: null,
  });
  const first = await staff.changes(cursor, { page: { size: 1 } });
  const rest = await staff.changes(first.cursor);
  expect([first.hasMore, rest.hasMore]).toEqual([true, false]);
  expect([...first.items, ...rest.items]).toContainEqual({
    recordType: 'products',
    recordId: mug.id,
    action: 'changed',
  });
});

test("a former slug and a next page are fetched from the client's URL, not the public one", async ({ app, url }) => {
  // The server is reached under one name, and writes its links with another.
  const proxy = (to, init) => {
    expect(new URL(to).origin).toBe('http://inside.test');
    return fetch(to.replace('http://inside.test', url), init);
  };
  const staff = createClient({ url: 'http://inside.test/api/v1/', key: app.as('admin').key, fetch: proxy });
  const { id } = await staff.products.create({ name: 'Mug', status: 'draft', sku: 'M-1' });
  await staff.products.update(id, { slug: 'кружка' });
  await staff.products.create({ name: 'Cup' });

  expect(await staff.products.bySlug('mug', { include: ['variants'] })).toMatchObject({
    slug: 'кружка',
    variants: [{ sku: 'M-1' }],
    $meta: { redirected: true },
  });
  expect(await Array.fromAsync(staff.products.all({ page: { size: 1 } }))).toHaveLength(2);
});

test('an id or slug never leads to another route', async ({ staff }) => {
  await staff.categories.create({ name: 'Home' });
  for (const text of ['', '.', '..', 'tree', '../products', 'a?b#c']) {
    for (const method of ['get', 'bySlug']) {
      expect(await refusalOf(staff.categories[method](text)), `${method} ${text}`).toMatchObject({ kind: 'notFound' });
    }
  }
});

test("the client's query goes with each read, and a call's replaces it", async ({ connect, sent }) => {
  const german = connect({ query: { locale: 'de', currency: 'EUR' } });

  const error = await refusalOf(german.request('GET', '/products?sort=name', { query: { page: { size: 0 } } }));
  expect(error).toMatchObject({ kind: 'badRequest', errors: [{ source: { parameter: 'page[size]' } }] });

  await Promise.allSettled([
    german.products.list({ query: { locale: 'fr' } }),
    german.products.suggestions('a', { query: { currency: undefined } }),
  ]);
  expect(sent.slice(1).map(({ search }) => decodeURIComponent(search))).toEqual([
    '?locale=fr&currency=EUR',
    '?locale=de&filter[q]=a',
  ]);
});

test("an abort and a proxy's error page", async ({ guest, connect }) => {
  expect(await refusalOf(guest.products.list({ signal: AbortSignal.abort() }))).toMatchObject({ name: 'AbortError' });

  const page = async () => new Response('<h1>Busy</h1>', { status: 503, headers: { 'retry-after': '7' } });
  const error = await refusalOf(connect({ fetch: page }).products.list());
  expect(error).toBeInstanceOf(ShelflineError);
  expect(error).toMatchObject({ status: 503, kind: 'unavailable', errors: [], retryAfterSeconds: 7 });
});
