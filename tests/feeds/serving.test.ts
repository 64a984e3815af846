import { GetMerchantFeed } from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { expect, test } from 'vitest';
import { shopIn } from '../languages/shop.ts';
import { parse, shopWith, site } from './shop.ts';

const tomorrow = '2030-01-02T00:00:00Z';

test('staff get only what the public can list', async () => {
  const { app, add, stock, feed, items } = await shopWith();
  await stock(
    { name: 'Shown' },
    { price: 1, options: { Size: 'S' } },
    { price: 2, enabled: false, options: { Size: 'M' } },
  );
  for (const hidden of [{ status: 'draft' }, { status: 'archived' }, { listed: false }, { publishedAt: tomorrow }])
    await add('products', { name: 'Hidden', price: 1, ...hidden });
  await add('posts', { title: 'Shown' });
  for (const hidden of [{ published: false }, { publishedAt: tomorrow }])
    await add('posts', { title: 'Hidden', ...hidden });
  for (const { type, id } of [await add('products', { name: 'Gone', price: 1 }), await add('posts', { title: 'Gone' })])
    await app.http.delete(`/api/v1/${type}/${id}`);

  expect((await feed('sitemap.xml')).texts('loc')).toEqual([`${site}/products/shown`, `${site}/blog/shown`]);
  expect(await items()).toMatchObject([{ title: 'Shown (S)' }]);
  expect((await feed('atom.xml')).all('entry').map(({ fields }) => fields.title)).toEqual(['Shown']);
});

test.each([
  [['blog'], ['/products/mug', '/de/products/mug'], 1, 0],
  [['products', 'transfer'], ['/blog/hello', '/de/blog/hello'], 0, 1],
  [['translations'], ['/products/mug', '/blog/hello'], 1, 1],
])('without %j the feeds hold the rest', async (disable, paths, variants, posts) => {
  const { add, feed, items } = await shopWith({}, { locales: ['en', 'de'], disable });
  if (variants) await add('products', { name: 'Mug', price: 1 });
  if (posts) await add('posts', { title: 'Hello' });

  expect((await feed('sitemap.xml')).texts('loc')).toEqual(paths.map((path) => site + path));
  expect(await items()).toHaveLength(variants);
  expect((await feed('atom.xml')).all('entry')).toHaveLength(posts);
});

test('without a storefront there are no feeds', async () => {
  expect((await (await shopIn([])).read('feeds/sitemap.xml')).status).toBe(404);
});

test.each([
  [{ storefrontUrl: 'shop.example' }, 'Must be an http or https URL'],
  [{ productPath: '/products/SLUG' }, 'Must be a path with {slug}'],
  [{ localePath: '/{locale}' }, 'Must be a path with {locale} and {path}'],
])('the setting %j is refused', (settings, message) => expect(shopWith(settings)).rejects.toThrow(message));

const sale = { price: '1', endsAt: tomorrow };

test.each([
  ['sitemap.xml', 'a product goes live', ({ add }) => add('products', { name: 'Mug', publishedAt: tomorrow })],
  ['atom.xml', 'a post goes live', ({ add }) => add('posts', { title: 'Hello', publishedAt: tomorrow })],
  ['merchant.xml', 'a sale ends', ({ stock }) => stock({ name: 'Mug' }, { price: 2, sale })],
  [
    'merchant.xml?currency=EUR',
    'a sale in euros ends',
    ({ stock }) => stock({ name: 'Mug' }, { prices: { EUR: { price: '2', sale } } }),
  ],
])('%s is a 304 until %s, whether or not a job has noted that', async (file, _, arrange) => {
  const shop = await shopWith({}, { currencies: ['EUR'] });
  const { app } = shop;
  const ask = (held) =>
    app.as('anonymous').http.get(`/api/v1/feeds/${file}`, held ? { 'if-none-match': held.headers.etag } : {});
  await arrange(shop);
  const first = await ask();
  app.clock.advance({ hours: 1 });

  expect(first.headers['cache-control']).toBe('public, max-age=300');
  expect(await ask(first)).toMatchObject({ status: 304, text: '', headers: { etag: first.headers.etag } });

  app.clock.advance({ days: 1 });
  const due = await ask(first);
  expect(due.status).toBe(200);
  expect(due.text).not.toBe(first.text);

  await app.runJobs();
  const noted = await ask(first);
  expect(noted).toMatchObject({ status: 200, text: due.text });
  app.clock.advance({ days: 1 });
  expect((await ask(noted)).status).toBe(304);
});

test('only a few feeds are open at once, and a reader that stops or stalls gives up its place', async () => {
  const { app, read } = await shopWith({ maxOpen: 1 });
  const { version, text } = await app.query(GetMerchantFeed, {});

  expect(await read('feeds/atom.xml')).toMatchObject({ status: 503, headers: { 'retry-after': '30' } });
  expect((await app.query(GetMerchantFeed, { held: [version] })).text).toBeNull();

  for await (const _ of text) break;
  await expect.poll(async () => (await read('feeds/atom.xml')).status).toBe(200);
  expect((await read('feeds/sitemap-none-1.xml')).status).toBe(404);

  const stalled = await app.query(GetMerchantFeed, {});
  app.clock.advance({ seconds: 30 });
  expect((await read('feeds/atom.xml')).status).toBe(200);
  await expect(Array.fromAsync(stalled.text)).rejects.toThrow('Premature close');
});

test('a feed of several pages is streamed over a socket, and a HEAD does not build it', async () => {
  const { app } = await shopWith({ maxOpen: 1 });
  await app.createMany(productFactory.published(), 120, { price: '1' });
  const url = `${await app.listen()}/api/v1/feeds/merchant.xml`;

  const statements = await app.statementsOf(async () =>
    expect((await fetch(url, { method: 'HEAD' })).status).toBe(200),
  );
  const response = await fetch(url);

  expect(JSON.stringify(statements)).toContain('kernel_changes');
  expect(JSON.stringify(statements)).not.toContain('barcode');
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'transfer-encoding': 'chunked',
    'content-encoding': 'gzip',
  });
  expect(new Set(parse(await response.text()).texts('g:id')).size).toBe(120);
});
