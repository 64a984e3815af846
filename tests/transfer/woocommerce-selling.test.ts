import { readFileSync } from 'node:fs';
import { GetCategoriesByIds, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { describe, expect } from 'vitest';
import { catalog, expectNoChange, importing, places } from './files.ts';

const file = (name) => readFileSync(new URL(`woocommerce/${name}.csv`, import.meta.url));
const messages = (findings) => findings.map(({ message }) => message).join('\n');
const skus = ({ variants }) => variants.map(({ sku }) => sku).join('');

/** Imports the files in turn, each twice, and gives the catalog. */
async function after(app, ...files) {
  for (const content of files) {
    expect(await importing(app, content)).toMatchObject({ format: 'woocommerce', errors: [] });
    await expectNoChange(app, content);
  }
  return catalog(app);
}

test('an export says what is listed, on sale and on backorder', async ({ app }) => {
  const { warnings } = await importing(app, file('visibility'));

  const [coat, fee, vase] = await after(app, file('visibility'));
  expect(fee).toMatchObject({ status: 'published', listed: false });
  expect(vase).toMatchObject({
    available: true,
    price: '30.00',
    brand: 'Studio Line',
    summary: '<p>Blown by hand.</p>',
    description: '<p>First paragraph.</p>\n<p>Second paragraph.  Fits [most] shelves.</p>',
    variants: [
      { stock: 0, sale: { price: '24.00', startsAt: '2099-01-01T00:00:00.000Z', endsAt: '2099-02-01T00:00:00.000Z' } },
    ],
  });
  expect(coat).toMatchObject({ price: '80.00', options: [{ name: 'Size', values: ['M', 'L'] }] });
  expect(Object.keys(coat.properties)).toEqual(['SKU', 'Attribute 1 name', 'Attribute 1 value(s)']);
  expect(warnings).toContainEqual({ row: 3, column: 'Description', message: expect.stringContaining('[gallery]') });
});

test('a product that is only in the shop is listed, and one that is only in search is not', async ({ app }) => {
  const { warnings } = await importing(app, ['Name,Regular price,Visibility in catalog', 'A,1,Catalog', 'B,1,search']);

  expect((await catalog(app)).map(({ listed }) => listed)).toEqual([true, false]);
  expect(places(warnings)).toEqual(expect.arrayContaining([2, 3].map((row) => [row, 'Visibility in catalog'])));
});

test('odd cells are read, and rounded on request', async ({ app }) => {
  const { errors } = await importing(app, file('odd-cells'));
  expect(errors.map(({ row, message }) => [row, message.includes('--round')])).toEqual([
    [3, true],
    [4, true],
  ]);

  const { warnings } = await importing(app, file('odd-cells'), { round: true });

  const [disk, felt, soap] = await catalog(app);
  expect(places(warnings)).toEqual([
    [3, 'Regular price'],
    [4, 'Stock'],
  ]);
  expect([soap.price, felt.variants[0].stock]).toEqual(['8.26', 3]);
  expect(await app.query(GetCategoriesByIds, { ids: disk.categoryIds })).toMatchObject([{ name: '> 1 TB', depth: 1 }]);
});

test('a separator inside a value does not split it', async ({ app }) => {
  const [product] = await after(app, [
    'Name,Regular price,Categories,Tags,Brands,Images',
    'A,1,"Disks > Size >1 TB, A>B, C > &gt; 2","""a, b"", 5"" disk","Acme, Acme > Pro","https://a.test/w_1,h_2/a.jpg,https://a.test/b.jpg"',
  ]);

  const categories = await app.query(GetCategoriesByIds, { ids: product.categoryIds });
  expect(categories.map(({ name }) => name).sort()).toEqual(['> 2', 'B', 'Size >1 TB']);
  expect(product).toMatchObject({
    tags: ['a, b', '5" disk'],
    brand: 'Pro',
    images: [{ url: 'https://a.test/w_1,h_2/a.jpg' }, { url: 'https://a.test/b.jpg' }],
  });
});

test('descriptions keep their videos, tables and lines', async ({ app }) => {
  const [crlf, lessThan, paragraphs, table, video] = (await after(app, file('html'))).map((one) => one.description);

  expect(crlf).toBe('<p>One<br />\nTwo</p>');
  expect(lessThan).toContain('weight&lt;max load, keeps 3 &gt; 2');
  expect(paragraphs).toBe('<p>First paragraph.</p>\n<p>Second paragraph.<br />\nPath C:\\new</p>');
  expect(table).toMatch(/<td style="text-align:center">S<\/td>.*<summary>Care<\/summary>/);
  expect(video).toMatch(/<iframe src="https:\/\/www.youtube.com\/embed\/abc".*<video/);
});

test("a variation has its image, and a draft's is not disabled", async ({ app }) => {
  const [product] = await after(app, [
    'Type,SKU,Name,Published,Parent,Images',
    'variable,P,P,-1,,',
    'variation,A,,-1,P,https://a.test/a.jpg',
    'variation,B,,0,P,',
  ]);

  expect(product.variants).toMatchObject([
    { enabled: true, image: { url: 'https://a.test/a.jpg' } },
    { enabled: false, image: null },
  ]);
});

test("one date settles the order of the file's others", async ({ app }) => {
  const top = 'Name,Regular price,Sale price,Date sale price starts,Date sale price ends';

  const [{ variants }] = await after(app, [top, 'A,9,5,1/2/2099 0:00,3/2/99 23:59', 'B,9,5,,28/2/2099']);

  expect(variants[0].sale).toMatchObject({ startsAt: '2099-02-01T00:00:00.000Z', endsAt: '2099-02-04T00:00:00.000Z' });
});

describe('the order of variants', () => {
  const sizes = (values, global, ...positions) => [
    'Type,SKU,Name,Parent,Position,Attribute 1 name,Attribute 1 value(s),Attribute 1 global',
    `variable,P,P,,0,Size,"${values}",${global}`,
    ...[...'MSL'].map((size, index) => `variation,${size},,P,${positions[index] ?? 0},Size,${size},${global}`),
  ];

  test.for([
    ['SML', 'S, M, L', 1],
    ['LMS', 'L, M, S', 0],
    ['MSL', 'L, M, S', 1],
    ['LMS', 'S, M, L', 0, 1, 20, 0],
  ])('is %s for the values %s', async ([order, ...given], { app }) => {
    expect(skus((await after(app, sizes(...given)))[0])).toBe(order);
  });

  test.for(['MSL', 'MLS', 'SML', 'SLM', 'LMS', 'LSM'])('becomes %s by a list of positions', async (order, { app }) => {
    const list = ['SKU,Position', ...[...'SLM'].map((sku) => `${sku},${10 * order.indexOf(sku) + 10}`)];

    expect(skus((await after(app, sizes('', 0), list))[0])).toBe(order);
  });
});

describe('a partial file', () => {
  test('lowers a regular price below the sale', async ({ app }) => {
    await importing(app, file('price-first'));

    expect(messages((await importing(app, file('price-update'))).warnings)).toContain('no lower');
    expect(await catalog(app)).toMatchObject([{ price: '10.00', variants: [{ compareAtPrice: null }] }]);
  });

  test("keeps a sale's dates", async ({ app }) => {
    expect(await after(app, file('sale-first'), file('sale-update'))).toMatchObject([
      { price: '20.00' },
      { price: '20.00', variants: [{ sale: { price: '14.00', startsAt: '2099-02-01T00:00:00.000Z' } }] },
    ]);
  });

  test('merges attributes by name', async ({ app }) => {
    const again = ['SKU,Attribute 1 name,Attribute 1 value(s)', 'TEE-B,size,XL', 'CUP,Origin,Chile', 'OUT,,'];

    const [, cup, , tee] = await after(app, file('attributes-first'), file('attributes-update'), again);

    expect(tee.variants.map(({ options }) => options)).toEqual([
      { Colour: 'Red', Size: '1,5 m', Fabric: 'Linen' },
      { Colour: 'Blue', Size: 'XL' },
    ]);
    const attribute = (number) => ['name', 'value(s)'].map((part) => cup.properties[`Attribute ${number} ${part}`]);
    expect([1, 2, 3].flatMap(attribute)).toEqual(['Material', 'Clay', 'Origin', 'Chile', 'Maker', 'Acme']);
  });

  test.for([
    ['1,,0', 'In stock?', '0', { stock: 0, available: false }],
    ['0,,0', 'In stock?', '1', { stock: null, available: true }],
    ['backorder,,0', 'In stock?', '0', { stock: 0, available: false }],
    ['1,4,0', 'In stock?', '0', { stock: 4 }],
    ['1,4,1', 'Stock', '0', { stock: 0, available: true }],
    ['backorder,0,1', 'Backorders allowed?', '0', { stock: 0, available: false }],
    ['1,,0', 'Weight (oz)', '2', { weightGrams: 56.699 }],
    ['1,,0', 'Weight （KG）', '2.5E-01', { weightGrams: 250 }],
    ['1,,0', 'Weight (kg)', '30 g', { weightGrams: 30 }],
  ])('changes %s by %s %s', async ([cells, column, value, variant], { app }) => {
    const first = ['SKU,Name,In stock?,Stock,Backorders allowed?', `A,A,${cells}`];

    expect(await after(app, first, [`SKU,${column}`, `A,${value}`])).toMatchObject([{ variants: [variant] }]);
  });

  test('removes no image by a blank cell', async ({ app }) => {
    const first = ['SKU,Name,Regular price,Images', 'A,A,1,https://a.test/a.jpg'];

    expect((await after(app, first, ['SKU,Regular price,Images', 'A,2,']))[0].images).toHaveLength(1);
  });
});

describe('a store that holds sales as compare-at prices and properties', () => {
  const store = (app, variant, properties) =>
    app.command(SaveProducts, { products: [{ name: 'A', properties, variants: [{ sku: 'A', ...variant }] }] });

  test.for([
    ['Regular price', '4', { regularPrice: '4.00', sale: { price: '2.00' }, compareAtPrice: '4.00' }],
    ['Sale price', '1', { regularPrice: '3.00', price: '1.00' }],
    ['Sale price', '', { price: '3.00', sale: null, compareAtPrice: null }],
    ['Date sale price ends', '2001-01-01', { price: '3.00', compareAtPrice: null }],
    ['In stock?', '1', { price: '2.00', compareAtPrice: '3.00' }],
  ])('takes %s %s', async ([column, value, variant], { app }) => {
    await store(app, { price: '2', compareAtPrice: '3' }, {});

    expect(await after(app, [`SKU,${column}`, `A,${value}`])).toMatchObject([{ variants: [variant] }]);
  });

  test('keeps the dates of a sale to come, and no twin of a column', async ({ app }) => {
    const properties = { 'Tarif promo': '15', 'Date de début de promo': '2099-02-01', 'Poids (kg)': '1', Note: 'a' };
    await store(app, { price: '20' }, properties);

    const [product] = await after(app, ['SKU,Regular price,Weight (g)', 'A,21,5']);

    expect(product.properties).toEqual({ Note: 'a' });
    expect(product.variants).toMatchObject([
      { price: '21.00', weightGrams: 5, sale: { price: '15.00', startsAt: '2099-02-01T00:00:00.000Z' } },
    ]);
  });
});
