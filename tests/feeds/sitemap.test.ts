import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect, test } from 'vitest';
import { parse, shopWith, site } from './shop.ts';

const partsOf = async ({ feed }) => (await feed('sitemap.xml')).texts('loc').map((url) => url.replace(`${site}/`, ''));

test('the sitemap lists the pages of records, with their last change', async () => {
  const { app, add, feed } = await shopWith();
  await add('categories', { name: 'Cups', slug: 'чашки' });
  await add('products', { name: 'Mug' });
  await add('posts', { title: 'Soon', publishedAt: '2030-01-02T00:00:00Z' });
  app.clock.advance({ days: 1 });

  const sitemap = await feed('sitemap.xml');

  expect(sitemap).toMatchObject({ name: 'urlset', uri: 'http://www.sitemaps.org/schemas/sitemap/0.9' });
  expect(sitemap.all('url').map(({ fields }) => fields)).toEqual([
    { loc: `${site}/categories/%D1%87%D0%B0%D1%88%D0%BA%D0%B8`, lastmod: expect.stringMatching(/^2030-01-01T12/) },
    { loc: `${site}/products/mug`, lastmod: expect.stringMatching(/^2030-01-01T12/) },
    { loc: `${site}/blog/soon`, lastmod: '2030-01-02T00:00:00.000Z' },
  ]);
});

test.each([
  [{}, '/products/mug', '/de/products/becher'],
  [{ productPath: '/p?s={slug}', localePath: '{path}?lang={locale}' }, '/p?s=mug', '/p?s=becher&lang=de'],
])('each locale has a URL that names all of them, with %j', async (settings, en, de) => {
  const { add, feed } = await shopWith(settings, { locales: ['en', 'de'] });
  await add('products', { name: 'Mug', translations: { de: { slug: 'becher' } } });

  const sitemap = await feed('sitemap.xml');

  expect(sitemap.texts('loc')).toEqual([site + en, site + de]);
  for (const url of sitemap.all('url')) {
    expect(url.all('xhtml:link').map(({ attributes }) => attributes)).toEqual([
      { rel: 'alternate', hreflang: 'en', href: site + en },
      { rel: 'alternate', hreflang: 'de', href: site + de },
      { rel: 'alternate', hreflang: 'x-default', href: site + en },
    ]);
  }
});

test('past the limit it is an index, whose parts hold each URL once and keep it as records are added', async () => {
  const shop = await shopWith({ sitemapUrls: 260 }, { locales: ['en', 'de'] });
  const { app, feed, read } = shop;
  await app.createMany(productFactory.published(), 130);
  expect((await feed('sitemap.xml')).all('url')).toHaveLength(260);

  await app.createMany(productFactory.published(), 135);
  await app.create(categoryFactory);
  const names = await partsOf(shop);
  const urlsOfParts = () => Promise.all(names.map(async (name) => (await feed(name)).texts('loc')));
  const before = await urlsOfParts();

  expect(names).toEqual(
    ['categories-1', 'products-1', 'products-2', 'products-3'].map((name) => `sitemap-${name}.xml`),
  );
  expect(before.map(({ length }) => length)).toEqual([2, 260, 260, 10]);
  expect(new Set(before.flat()).size).toBe(532);
  expect((await read('feeds/sitemap-products-4.xml')).status).toBe(404);

  await app.create(productFactory.published(), { name: 'A first by name' });
  const after = await urlsOfParts();
  expect(after.flat().slice(0, 532)).toEqual(before.flat());
  expect(after[3]).toHaveLength(12);
});

test('no part has more bytes than the limit', async () => {
  const shop = await shopWith({ sitemapBytes: 1000 });
  await shop.app.createMany(productFactory.published(), 20);

  const texts = [];
  for (const name of await partsOf(shop)) texts.push((await shop.read(`feeds/${name}`)).text);

  expect(Math.max(...texts.map((text) => Buffer.byteLength(text)))).toBeLessThanOrEqual(1000);
  expect(new Set(texts.flatMap((text) => parse(text).texts('loc'))).size).toBe(20);
});
