import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { GetAllCategories, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { contents, exported, rowsOf } from './exports.ts';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

const unlisted = [
  'Handle,Title,Variant SKU,Variant Price,Status',
  'gift-wrap,Gift Wrap,WRAP,3.00,unlisted',
  'candle,Candle,CANDLE,9.00,active',
];
const older =
  'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Grams,Variant Inventory Policy,Variant Image,Image Src,Image Alt Text,SEO Title,SEO Description,Variant Taxable,Variant Tax Code,Variant Weight Unit,Variant Requires Shipping,Variant Fulfillment Service,Gift Card';
const newer =
  'URL handle,Title,Option1 name,Option1 value,SKU,Price,Weight value (grams),Continue selling when out of stock,Variant image URL,Product image URL,Image alt text,SEO title,SEO description,Charge tax,Tax code,Weight unit for display,Requires shipping,Fulfillment service,Gift card';
const [red, blue] = ['https://img.test/red.jpg', 'https://img.test/blue.jpg'];
const rows = [
  `scarf,Scarf,Colour,Red,RED,20,907.185,CONTINUE,${red},${blue},In blue,Wool scarf,Warm,TRUE,T1,lb,TRUE,depot,FALSE`,
  `scarf,,,Blue,BLUE,22,0,deny,${blue},,,,,FALSE,T1,lb,TRUE,depot,`,
];
const scarf = {
  seo: { title: 'Wool scarf', description: 'Warm' },
  variants: [
    { sku: 'RED', weightGrams: 907.185, backorder: true, image: { url: red, alt: null } },
    { sku: 'BLUE', weightGrams: 0, backorder: false, image: { url: blue, alt: 'In blue' } },
  ],
};
const shopifyRows = async (app) => rowsOf((await exported(app, 'shopify')).text);
const only = async (app) => (await catalog(app))[0];

test('an unlisted product opens by its slug, and is exported so', async ({ app }) => {
  await importing(app, unlisted);
  const { http } = app.as('anonymous');
  const listed = async () =>
    (await http.get('/api/v1/products?sort=name')).body.data.map(({ attributes }) => attributes.name);

  expect((await http.get('/api/v1/products/by-slug/gift-wrap')).status).toBe(200);
  expect(await listed()).toEqual(['Candle']);
  expect((await shopifyRows(app)).map(({ Status }) => Status)).toEqual(['unlisted', 'active']);

  await importing(app, ['Handle,Title,Published', 'gift-wrap,Gift Wrap,true']);
  expect(await listed()).toEqual(['Candle']);
  await importing(app, ['Handle,Title,Status', 'gift-wrap,Gift Wrap,Active']);
  expect(await listed()).toEqual(['Candle', 'Gift Wrap']);
});

test.for([older, newer])('weight, images, SEO and kept columns come in and go out: %#', async (header, { app }) => {
  expect((await importing(app, [header, ...rows])).errors).toEqual([]);

  expect(await only(app)).toMatchObject(scarf);
  await expectNoChange(app, [header, ...rows]);
  const { text, omissions } = await exported(app, 'shopify');
  const { Handle, ...first } = rowsOf([older, rows[0]].join('\n'))[0];
  expect(rowsOf(text)).toMatchObject([
    { ...first, 'Variant Price': '20.00', 'Variant Inventory Policy': 'continue' },
    { 'Variant Taxable': 'FALSE', 'Variant Grams': '0', 'Variant Image': blue, 'Variant Inventory Policy': 'deny' },
  ]);
  expect(omissions.filter(({ message }) => message.startsWith('Properties'))).toEqual([]);
});

async function fillWithColumnsInProperties(app) {
  await importing(app, [
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU',
    'scarf,Scarf,Colour,Red,RED',
    'scarf,,,Blue,BLUE',
  ]);
  const properties = {
    'SEO Title': 'Wool scarf',
    'Variant Grams': '900',
    'Variant Inventory Policy [Red]': 'continue',
    'Variant Image [Blue]': blue,
    'Variant Taxable': 'TRUE',
    Origin: 'Peru',
  };
  await app.command(SaveProducts, { products: [{ id: (await only(app)).id, properties }] });
}

test.for([older, newer])(
  'columns that a store holds in properties move to their fields: %#',
  async (header, { app, start }) => {
    await fillWithColumnsInProperties(app);
    expect(await shopifyRows(app)).toMatchObject([
      { 'SEO Title': 'Wool scarf', 'Variant Grams': '900', 'Variant Inventory Policy': 'continue' },
      { 'Variant Image': blue, 'Variant Inventory Policy': 'deny' },
    ]);
    const fresh = await start();
    await importing(fresh, [header, ...rows]);

    expect(await importing(app, [header, ...rows])).toMatchObject({ products: counts(0, 1), variants: counts(0, 2) });

    expect(await only(app)).toMatchObject(scarf);
    expect((await only(app)).properties).toEqual({ ...(await only(fresh)).properties, Origin: 'Peru' });
  },
);

test('a partial file moves only the properties that it names', async ({ app }) => {
  await fillWithColumnsInProperties(app);

  await importing(app, ['Handle,Variant SKU,Variant Grams', 'scarf,RED,5']);
  await importing(app, ['Handle,SEO title', 'scarf,New']);

  const { properties, seo, variants } = await only(app);
  expect([seo.title, variants[0].weightGrams]).toEqual(['New', 5]);
  expect(Object.keys(properties).filter((name) => /SEO|Grams/.test(name))).toEqual(['Variant Grams [Blue]']);
});

test('a file without one of these columns keeps its values', async ({ app }) => {
  await importing(app, [older, ...rows]);

  for (const index of [4, 5, 6, 7, 8, 10, 11, 12, 13, 18])
    await expectNoChange(
      app,
      [older, ...rows].map((row) => row.split(',').toSpliced(index, 1).join()),
    );
  await expectNoChange(app, ['Handle,Title', 'scarf,Scarf']);
  await expectNoChange(app, ['Handle,Variant SKU,Variant Image', `scarf,BLUE,${blue}`]);
});

test('only a file with the whole product orders its variants', async ({ app }) => {
  const file = (...sizes) => [
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU',
    ...sizes.map((size) => `tee,Tee,Size,${size},${size}`),
  ];
  await importing(app, file('L', 'S'));

  await importing(app, file('S', 'M', 'L'));
  await expectNoChange(app, file('L', 'M'));
  await expectNoChange(app, ['Handle,Variant SKU', 'tee,L', 'tee,M', 'tee,S']);

  expect((await only(app)).options).toEqual([{ name: 'Size', values: ['S', 'M', 'L'] }]);
});

test.for([
  ["'0012", '0012', {}],
  ['ean:4006381333931', '4006381333931', {}],
  ['A\\:9\\;X', 'A:9;X', {}],
  ['UPC:036000291452; 77', '036000291452', { Barcodes: 'UPC:036000291452; 77' }],
])('the barcodes %s', async ([cell, barcode, properties], { app }) => {
  await importing(app, ['Handle,Title,Barcodes', `a,A,${cell}`]);

  expect((await only(app)).variants).toMatchObject([{ barcode }]);
  expect((await only(app)).properties).toEqual(properties);
});

test('a ">" without spaces stays in a name beside the separator', async ({ app }) => {
  await importing(app, ['Handle,Title,Product Category', 'a,A,Drives > >1 TB', 'b,B,Tools>Saws', 'c,C,uncategorized']);

  expect((await app.query(GetAllCategories, {})).map(({ name }) => name).sort()).toEqual([
    '>1 TB',
    'Drives',
    'Saws',
    'Tools',
  ]);
});

test('weights follow the decimal mark, and bad cells are named', async ({ app }) => {
  const header = 'Handle;Title;Variant Price;Variant Grams;Variant Inventory Policy;Variant Image';
  await importing(app, [header, 'a;A;1,50;907,185;WAHR;']);

  const { errors } = await importing(app, [header, 'b;B;1;-5;;', 'c;C;1;;maybe;', 'd;D;1;;;javascript:x']);

  expect((await only(app)).variants).toMatchObject([{ weightGrams: 907.185, backorder: true }]);
  expect(places(errors)).toEqual([
    [2, 'Variant Grams'],
    [3, 'Variant Inventory Policy'],
    [4, 'Variant Image'],
  ]);
});

test('a weight that can be read in two ways asks for the decimal mark', async ({ app }) => {
  const { errors } = await importing(app, ['Handle;Title;Variant Grams', 'a;A;1,200']);

  expect(errors).toMatchObject([{ column: 'Variant Grams', message: expect.stringContaining('--decimal') }]);
});

test('an export offers no disabled variant', async ({ app }) => {
  const variant = (Size, enabled) => ({ price: 5, options: { Size }, enabled });
  await app.command(SaveProducts, {
    products: [
      { name: 'Some', status: 'published', variants: [variant('S', false), variant('M', true)] },
      { name: 'None', status: 'published', variants: [variant('L', false)] },
    ],
  });

  expect(await shopifyRows(app)).toMatchObject([
    { Title: 'Some', Status: 'active', 'Option1 Value': 'M' },
    { Title: 'None', Status: 'draft', Published: 'FALSE', 'Option1 Value': 'L' },
  ]);
});

test('an export has the prices of the moment, and importing it keeps the sales', async ({ app }) => {
  const variants = [
    { sku: 'NOW', regularPrice: 30, compareAtPrice: 40, sale: { price: 20 }, options: { When: 'Now' } },
    {
      sku: 'LATER',
      regularPrice: 30,
      sale: { price: 10, startsAt: '2999-01-01T00:00:00Z' },
      options: { When: 'Later' },
    },
  ];
  await app.command(SaveProducts, { products: [{ name: 'Lamp', variants }] });
  const before = (await only(app)).variants;

  const { text, omissions } = await exported(app, 'shopify');
  await importing(app, text);

  expect(rowsOf(text)).toMatchObject([
    { 'Variant Price': '20.00', 'Variant Compare At Price': '30.00' },
    { 'Variant Price': '30.00', 'Variant Compare At Price': '' },
  ]);
  expect(omissions.filter(({ message }) => message.includes('sale'))).toHaveLength(2);
  expect((await only(app)).variants).toEqual(before);

  const { warnings } = await importing(app, ['Handle,Variant SKU,Variant Price', 'lamp,NOW,15', 'lamp,LATER,11']);

  expect(warnings.filter(({ message }) => message.includes('no lower'))).toMatchObject([{ row: 2 }]);
  expect((await only(app)).variants).toMatchObject([{ price: '15.00' }, { price: '11.00' }]);
});

const folder = process.env.SHELFLINE_REAL_DATA;

test.skipIf(!folder)("a real shop's variants carry their pictures", { timeout: 120_000 }, async ({ app }) => {
  const bytes = readFileSync(join(folder, 'shopify/fashion.csv'));
  const expected = parse(bytes, { columns: true }).filter((row) => row['Variant Price']);

  await importing(app, bytes);

  const variants = (await contents(app)).products.flatMap((product) => product.variants);
  expect(variants.map(({ image }) => image?.url ?? '')).toEqual(expected.map((row) => row['Variant Image']));
  expect(variants.filter(({ image }) => image)).toHaveLength(187);
});
