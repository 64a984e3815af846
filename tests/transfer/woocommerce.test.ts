import { GetCategoriesByIds } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

const shop = [
  'ID,Type,SKU,Name,Published,Description,In stock?,Stock,Sale price,Regular price,Categories,Tags,Images,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s),Meta: cost',
  '12,variation,APR-R,Apron - Red,1,,1,4,,20,,,,id:10,Colour,Red,Size,,7',
  '10,variable,APR,Apron,1,"Linen\\nWashable <script>x()</script>",1,,,,"Home > Kitchen, Gifts","cook, a\\, b","https://img.test/a.jpg, https://img.test/b.jpg",,Colour,"Red, Blue",Size,"S, L"',
  '20,"simple, virtual",,Salt &amp; Pepper,\'-1,,0,,2.5,3,"Pots\\, Pans > C++"',
  "13,variation,APR-B,Apron - Blue,1,,1,'-2,15,22,,,,APR,Colour,Blue,Size,L,8",
];

test('an export becomes products, variants and categories', async ({ app }) => {
  const report = await importing(app, shop);

  expect(report).toMatchObject({
    format: 'woocommerce',
    errors: [],
    products: counts(2),
    variants: counts(3),
    categories: counts(5),
  });
  const [apron, salt] = await catalog(app);
  expect(apron).toMatchObject({
    status: 'published',
    price: '15.00',
    tags: ['cook', 'a, b'],
    images: [{ url: 'https://img.test/a.jpg' }, { url: 'https://img.test/b.jpg' }],
    properties: { SKU: 'APR', 'Meta: cost [Red]': '7', 'Meta: cost [Blue / L]': '8' },
    variants: [
      { sku: 'APR-R', price: '20.00', compareAtPrice: null, stock: 4 },
      { sku: 'APR-B', price: '15.00', compareAtPrice: '22.00', stock: -2 },
    ],
  });
  expect(apron.description.trim()).toBe('<p>Linen<br />\nWashable</p>');
  expect(apron.variants.map(({ options }) => options)).toEqual([{ Colour: 'Red' }, { Colour: 'Blue', Size: 'L' }]);
  expect(salt).toMatchObject({
    name: 'Salt & Pepper',
    status: 'draft',
    properties: { Type: 'simple, virtual' },
    variants: [{ sku: null, price: '2.50', compareAtPrice: '3.00', stock: 0 }],
  });
  expect(await app.query(GetCategoriesByIds, { ids: salt.categoryIds })).toMatchObject([{ name: 'C++', depth: 1 }]);
  expect(places(report.warnings)).toContainEqual([1, 'Meta: cost']);
  await expectNoChange(app, shop);
});

test('an edited file updates just what differs', async ({ app }) => {
  await importing(app, shop);

  const report = await importing(
    app,
    shop.map((row) => row.replace(',1,4,,20,', ',1,9,,20,')),
  );

  expect(report).toMatchObject({ products: counts(0, 0, 2), variants: counts(0, 1, 2), categories: counts(0, 0, 5) });
});

test('a list of prices by SKU changes only prices, and keeps sales', async ({ app }) => {
  await importing(app, shop);
  const [before] = await catalog(app);
  const prices = ['SKU,Regular price', 'APR,', 'APR-R,21', 'APR-B,25'];

  const report = await importing(app, prices);

  expect(report).toMatchObject({ errors: [], variants: counts(0, 2) });
  expect((await catalog(app))[0]).toMatchObject({
    ...before,
    maxPrice: '21.00',
    updatedAt: expect.any(String),
    variants: [
      { price: '21.00', stock: 4 },
      { price: '15.00', compareAtPrice: '25.00' },
    ],
  });
  await expectNoChange(app, prices);
});

test('a variation finds a parent that is only in the store', async ({ app }) => {
  await importing(app, shop);
  const more = [shop[0], '14,variation,APR-G,Apron - Green,1,,1,,,30,,,,APR,Colour,Green,,,9'];

  expect(await importing(app, more)).toMatchObject({ errors: [], variants: counts(1) });

  const [apron] = await catalog(app);
  expect(apron).toMatchObject({ name: 'Apron', properties: { 'Meta: cost [Red]': '7', 'Meta: cost [Green]': '9' } });
  expect(apron.variants).toHaveLength(3);
  await expectNoChange(app, more);
});

test('a sale counts only between its dates', async ({ app }) => {
  const today = app.clock.now().toISOString().slice(0, 10);

  await importing(app, [
    'Name,Regular price,Sale price,Date sale price starts,Date sale price ends',
    'A,10,8,,2001-01-01 23:59:59',
    'B,10,8,2999-01-01,',
    `C,10,8,${today} 0:00:00,${today}`,
  ]);

  const products = await catalog(app);
  expect(products.map(({ price }) => price)).toEqual(['10.00', '10.00', '8.00']);
  expect(products[0].variants[0].sale).toEqual({ price: '8.00', startsAt: null, endsAt: '2001-01-02T00:00:00.000Z' });
});

test('the decimal mark is decided once for the file, or asked for', async ({ app }) => {
  const file = ['Name,Regular price', 'A,"1,800"'];
  const priceAfter = async (lines, options) => {
    await importing(app, lines, options);
    return (await catalog(app))[0].price;
  };

  expect((await importing(app, file)).errors).toEqual([
    { row: 2, column: 'Regular price', message: expect.stringContaining('--decimal') },
  ]);
  expect(await priceAfter(file, { decimal: '.' })).toBe('1800.00');
  expect(await priceAfter([...file, 'B,"39,9"'])).toBe('1.80');
});

test("a plugin's type is imported as simple, with a warning", async ({ app }) => {
  const report = await importing(app, [' \uFEFFid,TYPE,Name,Published,Regular\u00a0price', '1,bundle,Kit,2,5']);

  expect(report.warnings).toContainEqual({ row: 2, column: 'TYPE', message: expect.stringContaining('"bundle"') });
  expect(await catalog(app)).toMatchObject([{ status: 'draft', variants: [{ price: '5.00' }] }]);
});

test('every bad row is named with its column and cause', async ({ app }) => {
  const report = await importing(app, [
    'ID,Type,Name,Published,Regular price,Stock,Parent,Images,Categories',
    '1,simple,Good,1,1.50',
    '2,simple,,1,1',
    '3,simple,A,soon,free,many',
    '4,variation,B,1,1,,id:99',
    '1,simple,C,1,1',
    '6,simple,D,1,1.0051,,,javascript:x(),A >',
    `7,simple,${'x'.repeat(256)},1,1,99999999999`,
    '8,simple,E,1,1,,,,,surplus',
    '9,simple,F\0,1,1',
  ]);

  expect(report.errors.map(({ row, column, message }) => `${row} ${column}: ${message}`)).toEqual([
    expect.stringMatching(/^3 Name: .*needs a name/),
    expect.stringMatching(/^4 Published: "soon" is not one of/),
    '4 Regular price: "free" is not a number',
    '4 Stock: "many" is not a whole number',
    expect.stringMatching(/^5 Parent: The parent "id:99" is in neither/),
    '6 ID: "1" is also the ID of row 2',
    '7 Images: Must be an http, https or relative URL',
    expect.stringMatching(/^7 Categories: .*a level with no name/),
    expect.stringMatching(/^7 Regular price: .*more decimals/),
    '8 Name: Is too long: the limit is 255 characters',
    '8 Stock: Must be 2147483647 at most',
    expect.stringMatching(/^9 null: Has 10 cells/),
    '10 Name: Must not hold a NUL character',
  ]);
});
