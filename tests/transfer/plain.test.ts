import { CreateProduct, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { contents } from './exports.ts';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

test('a table is read under its usual synonyms, and what is left goes to properties', async ({ app }) => {
  const file = [
    'Product Name,Item code,Unit_Price,RRP,Status,Category,Vendor,Keywords,Qty,EAN,Image URL,Details,Origin',
    `'Tis a mug,'007,"1,234.50",1500,Active,"Home > Pots, Pans",Acme,"a, 5"" b",3,0123,"a.jpg,https://x.test/w_1,h_1/b",Big,Peru`,
  ];

  expect(await importing(app, file)).toMatchObject({ format: 'table', products: counts(1), categories: counts(2) });

  expect((await contents(app)).products).toMatchObject([
    {
      ...{ name: "'Tis a mug", status: 'published', brand: 'Acme', tags: ['a', '5" b'], description: 'Big' },
      images: [{ url: 'a.jpg' }, { url: 'https://x.test/w_1,h_1/b' }],
      categories: ['pots-pans'],
      properties: [['Origin', 'Peru']],
      variants: [{ sku: '007', price: '1234.50', compareAtPrice: '1500.00', stock: 3, barcode: '0123' }],
    },
  ]);
  await expectNoChange(app, file);
});

test.for([
  ['name,sku,stock', 'table'],
  ['name,sku,price,sale price', 'table'],
  ['name,handle,price', 'table'],
  ['ID,Name,Type,Price', 'table'],
  ['name', 'table'],
  ['Title,Handle,Price', 'shopify'],
  ['ID,Name,Regular price,Price', 'woocommerce'],
  ['ID,Type,SKU,Name,Published', 'woocommerce'],
])('%s is %s', async ([header, format], { app }) => {
  expect((await importing(app, [header, header.replace(/[^,]+/g, '1')])).format).toBe(format);
});

test('rows match by slug, then by SKU, then by name, and missing columns keep their values', async ({ app }) => {
  await importing(app, [
    'name,slug,sku,price,brand,Origin',
    'Mug,mug,A,1,Acme,Peru',
    'Cup,,B,2,Acme,',
    'Pot,,,3,Acme,',
  ]);

  const file = ['name,slug,sku,price', 'Beaker,mug,Z,4', 'Bowl,,B,5', 'Pot,,C,6', 'Cup,,D,7'];
  expect((await importing(app, file)).products).toEqual(counts(1, 3));

  expect((await contents(app)).products).toMatchObject([
    { name: 'Beaker', brand: 'Acme', properties: [['Origin', 'Peru']], variants: [{ sku: 'Z', price: '4.00' }] },
    { name: 'Bowl', slug: 'cup', price: '5.00' },
    { name: 'Pot', variants: [{ sku: 'C' }] },
    { name: 'Cup', brand: null },
  ]);
  await expectNoChange(app, file);
});

test('rows of one name stay apart, in this import and the next', async ({ app }) => {
  const file = ['name,slug,sku,price', 'Mug,,,1', 'Mug,,A,2', 'Mug,,X,3', 'Mug,,X,4', 'Mug,,,5', 'Mug,mug,,6'];

  expect((await importing(app, file)).products).toEqual(counts(6));

  expect((await contents(app)).products.at(-1)).toMatchObject({ slug: 'mug', price: '6.00' });
  await expectNoChange(app, file);
  expect((await importing(app, ['name,sku', 'Mug,NEW', 'Mug,NEWER', 'Mug,NEWEST', 'Mug,LAST'])).products.created).toBe(
    1,
  );
});

test("a variant's SKU updates that variant alone", async ({ app }) => {
  const variants = ['S', 'M'].map((Size) => ({ sku: Size, price: 1, options: { Size } }));
  await app.command(SaveProducts, { products: [{ name: 'Shirt', variants, properties: { price: 'kept' } }] });

  const { warnings } = await importing(app, ['sku,name,price', 'S,Shirt small,2', 'M,,3']);

  expect(places(warnings)).toEqual([[2, 'name']]);
  expect(await catalog(app)).toMatchObject([
    { name: 'Shirt', properties: { price: 'kept' }, variants: [{ price: '2.00' }, { price: '3.00' }] },
  ]);
});

test('rows with one name and options are one product', async ({ app }) => {
  const file = ['name,options,price', 'Shirt,"Size: S, Color: Red",1', 'Shirt,"Size: M, Color: Red",2'];

  expect(await importing(app, file)).toMatchObject({ products: counts(1), variants: counts(2) });
  await expectNoChange(app, file);
});

test('every bad cell is named, and nothing is written', async ({ app }) => {
  const { errors } = await importing(app, [
    'name,slug,price,status,published at,options',
    'Good,,1',
    'A,not a slug,dear',
    'B,b,1,maybe,soon,Red',
    'C,c',
    'D,c',
  ]);

  expect(places(errors)).toEqual([
    [3, 'slug'],
    [3, 'price'],
    [4, 'status'],
    [4, 'published at'],
    [4, 'options'],
    [6, 'name'],
  ]);
  expect(await catalog(app)).toEqual([]);
});

test('a SKU that several products have is not guessed at', async ({ app }) => {
  for (const name of ['Mug', 'Cup']) await app.command(CreateProduct, { name, sku: 'A' });

  expect(places((await importing(app, ['sku,price', 'A,1'])).errors)).toEqual([[2, 'sku']]);
  expect((await importing(app, ['sku,name,price', 'A,Cup,1'])).products).toEqual(counts(0, 1));
});

const publishedAt = (text) => ['name;status;published at', `Mug;published;${text}`];

test.for([
  ['2020-01-31', '2020-01-31T00:00:00.000Z', 0],
  ['31.01.2020', '2020-01-31T00:00:00.000Z', 0],
  ['1/31/2020', '2020-01-31T00:00:00.000Z', 0],
  ['31 Oct 2020', '2020-10-31T00:00:00.000Z', 0],
  ['2020-01-31 09:00:05.25Z', '2020-01-31T09:00:05.250Z', 0],
  ['2020-01-31T09:00:00+0530', '2020-01-31T03:30:00.000Z', 0],
  ['2020-01-31 09:00:00 -05:00', '2020-01-31T14:00:00.000Z', 0],
  ['31.01.2020 9:30', '2020-01-31T09:30:00.000Z', 1],
  ['1/31/2020 9:30 PM', '2020-01-31T21:30:00.000Z', 1],
  ['2020-01-31 9am', '2020-01-31T09:00:00.000Z', 1],
  ['43861', '2020-01-31T00:00:00.000Z', 1],
])('a product is published at %s', async ([text, moment, warningCount], { app }) => {
  expect((await importing(app, publishedAt(text))).warnings).toHaveLength(warningCount);
  expect(await catalog(app)).toMatchObject([{ publishedAt: moment }]);
});

test.for(['1/2/2020', '31.01.99', '30.02.2020', '2020-01-31 25:00'])(
  'the moment %s is not guessed at',
  async (text, { app }) => {
    expect(places((await importing(app, publishedAt(text))).errors)).toEqual([[2, 'published at']]);
  },
);
