import sharp from 'sharp';
import { userFactory } from 'shelfline/factories/users';
import { expect, test } from 'vitest';
import { shopWith, site } from './shop.ts';

test('a variant is an item with the attributes that Google asks for', async () => {
  const { stock, items } = await shopWith();
  const { product, variants } = await stock(
    {
      name: 'Tea & <Co>',
      brand: 'Kiln',
      description: '<p>Hand<b>made</b> &amp; fired\u0008\uFFFF</p><p>1 &lt; 2</p>',
      images: [{ url: '/pictures/a b.jpg' }],
    },
    {
      price: '19.9',
      barcode: '4006381333931',
      options: { Colour: 'Red', SIZE: 'M' },
      image: { url: 'https://cdn.example/red.jpg' },
    },
    { price: '5', stock: 0, barcode: '4006381333932', options: { Colour: 'Blue', SIZE: 'M' } },
    { options: { Colour: 'Unpriced', SIZE: 'M' } },
    { price: '0', options: { Colour: 'Free', SIZE: 'M' } },
  );

  const [red, blue, ...rest] = await items();

  expect(red).toEqual({
    id: variants[0].id,
    item_group_id: product.id,
    title: 'Tea & <Co> (Red / M)',
    description: 'Handmade & fired 1 < 2',
    link: `${site}/products/${product.attributes.slug}?variant=${variants[0].id}`,
    image_link: 'https://cdn.example/red.jpg',
    additional_image_link: 'https://shop.example/pictures/a%20b.jpg',
    availability: 'in_stock',
    price: '19.90 USD',
    brand: 'Kiln',
    gtin: '4006381333931',
    color: 'Red',
    size: 'M',
  });
  expect(blue.availability).toBe('out_of_stock');
  expect(blue.gtin).toBeUndefined();
  expect(rest).toEqual([]);
});

test('long texts are cut to the limits, and never inside a character', async () => {
  const { stock, items } = await shopWith();
  await stock(
    { name: 'n'.repeat(255), brand: `b${'😀'.repeat(60)}`, description: 'd'.repeat(6000) },
    { price: 1, options: { Size: 'S' } },
  );

  expect(await items()).toMatchObject([
    { title: `${'n'.repeat(146)} (S)`, brand: `b${'😀'.repeat(34)}`, description: 'd'.repeat(5000) },
  ]);
});

const [past, soon, later] = ['2029-12-01T00:00:00Z', '2030-02-01T00:00:00Z', '2030-03-01T00:00:00Z'];

test.each([
  [{ sale: { price: 8 } }, '10.00', '8.00', undefined],
  [{ sale: { price: 8, startsAt: past } }, '10.00', '8.00', undefined],
  [{ sale: { price: 8, startsAt: soon, endsAt: later } }, '10.00', '8.00', `${soon}/${later}`],
  [{ sale: { price: 8, endsAt: soon } }, '10.00', '8.00', `2030-01-01T12:00:00Z/${soon}`],
  [{ sale: { price: 8, startsAt: soon } }, '10.00', '8.00', `${soon}/2031-02-01T00:00:00Z`],
  [{ sale: { price: 8, endsAt: past } }, '10.00', undefined, undefined],
  [{ sale: { price: 12 } }, '10.00', undefined, undefined],
  [{ compareAtPrice: 12 }, '12.00', '10.00', undefined],
])('the prices of a variant at 10 with %j', async (variant, price, sale, period) => {
  const { stock, items } = await shopWith();
  await stock({ name: 'Mug' }, { price: 10, ...variant });

  const [item] = await items();

  expect([item.price, item.sale_price, item.sale_price_effective_date]).toEqual([
    `${price} USD`,
    sale && `${sale} USD`,
    period,
  ]);
});

test('the Merchant and Atom feeds follow the locale and the currency', async () => {
  const { add, stock, items, feed } = await shopWith({}, { locales: ['en', 'de'], currencies: ['JPY'] });
  const { variants } = await stock(
    { name: 'Mug', translations: { de: { name: 'Becher', slug: 'becher' } } },
    { price: 10, prices: { JPY: { price: '1500' } }, options: { Colour: 'Red' } },
    { price: 10, options: { Colour: 'Blue' } },
  );
  await add('phrases', { locale: 'de', kind: 'optionName', original: 'Colour', text: 'Farbe' });
  await add('phrases', { locale: 'de', kind: 'optionValue', original: 'Red', text: 'Rot' });
  await add('posts', { title: 'Hello', translations: { de: { title: 'Hallo', slug: 'hallo' } } });
  const query = `?variant=${variants[0].id}`;

  expect(await items('?locale=de&currency=jpy')).toMatchObject([
    { title: 'Becher (Rot)', color: 'Rot', price: '1500 JPY', link: `${site}/de/products/becher${query}&currency=JPY` },
  ]);
  expect((await items('?locale=en&currency=USD'))[0].link).toBe(`${site}/products/mug${query}`);
  const atom = await feed('atom.xml?locale=de&currency=JPY');
  const [entry] = atom.all('entry');
  expect([atom.attributes['xml:lang'], entry.fields.title, entry.all('link')[0].attributes.href]).toEqual([
    'de',
    'Hallo',
    `${site}/de/blog/hallo`,
  ]);
});

test('a post is an Atom entry, with its author, tags and absolute links', async () => {
  const { app, add, feed } = await shopWith({ title: 'Kiln & Co' });
  const author = await app.create(userFactory, { name: 'Editor' });
  await add('posts', { title: 'Older', publishedAt: past }, { author: { type: 'users', id: author.id } });
  const post = await add('posts', {
    title: 'A ]]> <b>\u0001',
    slug: 'a',
    byline: 'Guest',
    tags: ['"tea" & cups'],
    excerpt: 'Short <one>',
    content:
      '<p>href="/x" <a href="/about?a=1&amp;b=2">us</a><img src="b.png" srcset="b.png 1x, /c,d.png 2x" alt="a > b"></p>',
  });

  const atom = await feed('atom.xml');
  const [entry, older] = atom.all('entry');

  expect(atom.uri).toBe('http://www.w3.org/2005/Atom');
  expect(atom.fields).toMatchObject({ id: `${site}/#posts`, title: 'Kiln & Co', updated: entry.fields.updated });
  expect(atom.all('link')[1].attributes).toMatchObject({
    rel: 'self',
    href: expect.stringMatching(/^http.*\/feeds\/atom.xml$/),
  });
  expect(entry.fields).toMatchObject({ id: `urn:uuid:${post.id}`, title: 'A ]]> <b>', summary: 'Short <one>' });
  expect(entry.all('category')[0].attributes).toEqual({ term: '"tea" & cups' });
  expect([entry.texts('name'), older.texts('name')]).toEqual([['Guest'], ['Editor']]);
  expect(entry.fields.content).toContain('href="/x" <a href="https://shop.example/about?a=1&amp;b=2">us</a>');
  expect(entry.fields.content).toContain(
    `src="${site}/blog/b.png" srcset="${site}/blog/b.png 1x, https://shop.example/c,d.png 2x"`,
  );
});

test('a picture that the shop hosts is linked at the API', async () => {
  const { app, add, stock, items, feed } = await shopWith({}, { publicUrl: 'https://api.example' });
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const headers = { authorization: `Bearer ${app.key}`, 'content-type': 'image/png' };
  const uploaded = await fetch(`${await app.listen()}/api/v1/media`, { method: 'POST', headers, body: png });
  const url = new URL((await uploaded.json()).data.attributes.url).pathname;
  await stock({ name: 'Mug', images: [{ url }] }, { price: 1 });
  await add('posts', { title: 'Hello', content: `<img src="${url}">` });

  expect((await items())[0].image_link).toBe(`https://api.example${url}`);
  expect((await feed('atom.xml')).texts('content')[0]).toContain(`src="https://api.example${url}"`);
});
