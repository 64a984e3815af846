import { SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { exported, rowsOf } from './exports.ts';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

const products = [
  'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Barcodes,Product Category,Type,Status',
  'poster,Poster,Title,Default Title,POSTER,,0,deny,12.00,4006381333931,Uncategorized,Prints,active',
  'kettle,Kettle,Title,Default Title,KETTLE,shopify,0,continue,40.00,,,Kitchen,active',
  'teapot,Teapot,Title,Default Title,TEAPOT,shopify,0,deny,25.00,,,Kitchen,active',
];
const inventory = [
  'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Option3 Name,Option3 Value,SKU,HS Code,COO,Location,Bin name,Incoming (not editable),Unavailable (not editable),Committed (not editable),Available (not editable),On hand (current),On hand (new)',
  'teapot,Teapot,Title,Default Title,,,,,TEAPOT,,,Warehouse,,0,0,1,4,5,',
  'teapot,Teapot,Title,Default Title,,,,,TEAPOT,,,Shop,,0,0,0,2,2,',
  'kettle,Kettle,Title,Default Title,,,,,KETTLE,,,Warehouse,,0,0,0,3,3,',
  'kettle,Kettle,Title,Default Title,,,,,KETTLE,,,Shop,,not stocked,not stocked,not stocked,not stocked,not stocked,',
];
const withoutColumn = (file, index) => file.map((row) => row.split(',').toSpliced(index, 1).join());
const severalLocations = withoutColumn(products, 6);
const wide = 'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO,Warehouse,Shop 2';

const variants = async (app) => (await catalog(app)).flatMap((product) => product.variants);
const stocks = async (app) => Object.fromEntries((await variants(app)).map(({ sku, stock }) => [sku, stock]));

test('the tracker and the policy decide what is sold out', async ({ app }) => {
  expect(await importing(app, products)).toMatchObject({ errors: [], warnings: [], categories: counts(2) });

  expect(await variants(app)).toMatchObject([
    { sku: 'KETTLE', stock: 0, backorder: true, available: true },
    { sku: 'POSTER', stock: null, barcode: '4006381333931', available: true },
    { sku: 'TEAPOT', stock: 0, backorder: false, available: false },
  ]);
  const { body } = await app.as('anonymous').http.get('/api/v1/products/by-slug/poster?include=categories');
  expect(body.included.map(({ attributes }) => attributes.name)).toEqual(['Prints']);
  expect((await catalog(app)).map(({ properties }) => properties)).toEqual([{}, {}, {}]);
  await expectNoChange(app, products);
  await expectNoChange(app, withoutColumn(products, 5));
  await expectNoChange(app, withoutColumn(products, 7));
});

test('the inventory file gives what is available over all locations, and nothing else', async ({ app }) => {
  await importing(app, products);
  const rest = async () => (await catalog(app)).map(({ name, price, properties }) => ({ name, price, properties }));
  const before = await rest();

  const report = await importing(
    app,
    inventory.map((row) => row.replace('Teapot', 'Renamed')),
  );

  expect(report).toMatchObject({ errors: [], warnings: [], unknownColumns: [], variants: counts(0, 2) });
  expect(await stocks(app)).toEqual({ TEAPOT: 6, KETTLE: 3, POSTER: null });
  expect(await rest()).toEqual(before);
  await expectNoChange(app, inventory);
});

test.for([
  ['a new quantity on hand, less what is committed', [inventory[0], `${inventory[1]}10`, inventory[2]], 11],
  [
    'an edited older layout',
    ['Handle,SKU,Location,Unavailable,Committed,Available,On hand', 'teapot,TEAPOT,A,1,2,4,9'],
    6,
  ],
  ['only the new quantity', ['Handle,Option1 Value,Location,On hand (new)', 'teapot,Default Title,A,7'], 7],
  ['a column for each location', [wide, 'teapot,Teapot,Title,Default Title,TEAPOT,,,9,-2'], 7],
  ['a location that does not stock it', [wide, 'teapot,Teapot,Title,Default Title,,,,Not stocked,5'], 5],
  ['notes beside the locations', [`${wide},Fulfillment Center,Notes`, 'teapot,,,,TEAPOT,,,1,2,3,counted'], 6],
  ['no customs columns', ['Handle,Option1 Name,Option1 Value,SKU,Shop', 'teapot,Title,Default Title,TEAPOT,8'], 8],
  [
    'semicolons and capitals',
    ['HANDLE;SKU;LOCATION;AVAILABLE', 'TEAPOT;TEAPOT;A;1 200', 'teapot;TEAPOT;B;NOT STOCKED'],
    1200,
  ],
])('an inventory file with %s', async ([, file, stock], { app }) => {
  await importing(app, products);

  expect((await importing(app, file)).errors).toEqual([]);

  expect(await stocks(app)).toEqual({ TEAPOT: stock, KETTLE: 0, POSTER: null });
});

test('a column of numbers in a product file is no location', async ({ app }) => {
  await importing(app, products);

  await importing(app, ['Handle,Variant SKU,Pages', 'teapot,TEAPOT,12']);
  await importing(app, ['Handle,Option1 Value,SKU,Cups', 'teapot,Default Title,TEAPOT,4'], { map: ['Cups='] });

  expect((await catalog(app))[2]).toMatchObject({ properties: { Pages: '12', Cups: '4' }, variants: [{ stock: 0 }] });
});

test('variants that share a SKU are told apart by their options', async ({ app }) => {
  const sizes = ['S', 'M', 'L'].map((Size) => ({ sku: 'TEE', stock: 1, options: { Size } }));
  await app.command(SaveProducts, { products: [{ name: 'Tee', variants: sizes }] });

  await importing(app, [wide, 'tee,Tee,Size,L,TEE,,,2,3', 'tee,Tee,Size,S,TEE,,,,']);

  expect((await variants(app)).map(({ stock }) => stock)).toEqual([1, 1, 5]);
});

test('an inventory file creates nothing, and names the rows that it cannot place', async ({ app }) => {
  await importing(app, products);
  const file = [
    'Handle,Title,Option1 Name,Option1 Value,SKU,Location,Available',
    'vase,Vase,Title,Default Title,VASE,A,1',
    'kettle,Kettle,Size,Large,KETTLE-L,A,1',
    'poster,Poster,Title,Default Title,POSTER,A,many',
    'teapot,Teapot,Title,Default Title,TEAPOT,A,2',
  ];

  expect(places((await importing(app, [...file, file[4]])).errors)).toEqual([
    [2, 'Handle'],
    [3, 'Option1 Value'],
    [4, 'Available'],
    [6, 'Location'],
  ]);
  await importing(app, file, { skipInvalid: true });

  expect(await stocks(app)).toEqual({ TEAPOT: 2, KETTLE: 0, POSTER: null });
});

test('an export from several locations keeps the stock, and points to the inventory file', async ({ app }) => {
  await importing(app, products);
  await importing(app, inventory);

  const { warnings } = await expectNoChange(app, severalLocations);

  expect(warnings).toMatchObject([3, 4].map((row) => ({ row, message: expect.stringContaining('inventory file') })));
});

test('in an empty store, the inventory file then sells out only what Shopify tracks', async ({ app }) => {
  await importing(app, severalLocations);
  const trackers = rowsOf((await exported(app, 'shopify')).text).map((row) => row['Variant Inventory Tracker']);
  expect(trackers).toEqual(['', 'shopify', 'shopify']);

  await importing(app, [wide, 'poster,,,,POSTER,,,0,0', 'teapot,,,,TEAPOT,,,0,0', 'kettle,,,,KETTLE,,,1,2']);

  expect(await stocks(app)).toEqual({ TEAPOT: 0, KETTLE: 3, POSTER: null });
  expect((await catalog(app)).map(({ properties }) => properties)).toEqual([{}, {}, {}]);
});
