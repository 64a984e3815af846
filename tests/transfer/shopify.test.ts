import { GetCategoriesByIds } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

const older =
  'Handle,Title,Body (HTML),Vendor,Product Category,Type,Tags,Published,Status,Option1 Name,Option1 Value,Variant SKU,Variant Barcode,Variant Price,Variant Compare At Price,Variant Inventory Qty,Image Src,Image Position,Image Alt Text,Cost per item,Variant Grams,SEO Title';
const newer =
  'URL handle,Title,Description,Vendor,Product category,Type,Tags,Published on online store,Status,Option1 name,Option1 value,SKU,Barcode,Price,Compare-at price,Inventory quantity,Product image URL,Image position,Image alt text,Cost per item,Variant Grams,SEO Title';
const rows = [
  "atlas,Atlas,<p onclick=x>Maps</p>,Northwind,Media > Books,Reference,maps,,active,Title,Hardback,'007,'0123,30,35,-1,https://img.test/2.jpg,2,Back,12,900,An atlas",
  'bell,Bell,,,,Brass > Ware,,FALSE,active,Title,Default Title,,,4.5,,,,,,2,,',
  'atlas,,,,,,,,,,Paperback,,,18,,3,,,,6,900,',
  'atlas,,,,,,,,,,,,,,,,https://img.test/1.jpg,1,,,,',
  'clock,Clock,,,,,,true,Archived,Title,Default Title,007,,9,,,,,,,,',
];

test.for([older, newer])('an export becomes products: %#', async (header, { app }) => {
  const report = await importing(app, [header, ...rows]);

  expect(report).toMatchObject({
    format: 'shopify',
    errors: [],
    products: counts(3),
    variants: counts(4),
    categories: counts(3),
  });
  const [atlas, bell, clock] = await catalog(app);
  expect(atlas).toMatchObject({
    slug: 'atlas',
    description: '<p>Maps</p>',
    brand: 'Northwind',
    status: 'published',
    seo: { title: 'An atlas', description: null },
    options: [{ name: 'Title', values: ['Hardback', 'Paperback'] }],
    images: [
      { url: 'https://img.test/1.jpg', alt: null },
      { url: 'https://img.test/2.jpg', alt: 'Back' },
    ],
    variants: [
      { sku: '007', barcode: '0123', price: '30.00', compareAtPrice: '35.00', stock: -1, weightGrams: 900 },
      { sku: null, price: '18.00', stock: 3 },
    ],
  });
  expect(atlas.properties).toEqual({
    Type: 'Reference',
    'Cost per item [Hardback]': '12',
    'Cost per item [Paperback]': '6',
  });
  expect(bell).toMatchObject({ status: 'draft', options: [], price: '4.50', properties: { 'Cost per item': '2' } });
  expect(await app.query(GetCategoriesByIds, { ids: bell.categoryIds })).toMatchObject([
    { name: 'Brass > Ware', depth: 0 },
  ]);
  expect(clock.status).toBe('archived');
  expect(report.warnings).toContainEqual(
    expect.objectContaining({ row: 6, message: expect.stringContaining('also the SKU of row 2') }),
  );
  await expectNoChange(app, [header, ...rows]);
});

test('any column that a file lacks keeps its values', async ({ app }) => {
  await importing(app, [older, ...rows]);
  // Without these, the remaining columns say something else.
  const needed = ['Handle', 'Published', 'Option1 Name', 'Image Src', 'Image Position', 'Option1 Value'];

  for (const [index, header] of older.split(',').entries()) {
    if (needed.includes(header)) continue;
    await expectNoChange(
      app,
      [older, ...rows].map((row) => row.split(',').toSpliced(index, 1).join()),
    );
  }
});

test('a file with one variant leaves the others and their properties alone', async ({ app }) => {
  await importing(app, [older, ...rows]);

  await importing(app, ['Handle,Variant SKU,Variant Price,Cost per item', 'atlas,007,31,13']);

  const [atlas] = await catalog(app);
  expect(atlas.variants).toMatchObject([{ price: '31.00', options: { Title: 'Hardback' } }, { price: '18.00' }]);
  expect(atlas.properties).toMatchObject({ 'Cost per item [Hardback]': '13', 'Cost per item [Paperback]': '6' });
});

test('a price that could be any variant’s is refused', async ({ app }) => {
  await importing(app, [older, ...rows]);

  const { errors } = await importing(app, ['Handle,Variant Price', 'atlas,1']);

  expect(errors).toEqual([{ row: 2, column: 'Handle', message: expect.stringContaining('has 2 variants') }]);
});

test('a blank cell clears its field and its property', async ({ app }) => {
  await importing(app, [older, ...rows]);

  await importing(app, [
    older,
    ...rows.map((row) => row.replace('Northwind', '').replace('An atlas', '').replace(',12,', ',,')),
  ]);

  const [atlas] = await catalog(app);
  expect(atlas.brand).toBeNull();
  expect(atlas.seo.title).toBeNull();
  expect(atlas.properties).not.toHaveProperty(['Cost per item [Hardback]']);
});

test('handles that cannot be slugs, and declared shops, keep their products apart', async ({ app }) => {
  const file = ['Handle,Title', 'tea™,Tea', 'tea,Tea'];

  await importing(app, file, { source: 'north' });
  await importing(app, file, { source: 'south' });

  expect(await catalog(app)).toHaveLength(4);
  await expectNoChange(app, file, { source: 'north' });
});

test('bad rows are named', async ({ app }) => {
  const { errors } = await importing(app, [
    'Handle,Title,Status,Option1 Name,Option1 Value',
    ',A',
    'b,B,live',
    'c,C,,,Red',
    'd,',
  ]);

  expect(places(errors)).toEqual([
    [2, 'Handle'],
    [3, 'Status'],
    [4, 'Option1 Value'],
    [5, 'Title'],
  ]);
});

test('a short row is a sign of a file cut off', async ({ app }) => {
  const { warnings } = await importing(app, ['Handle,Title,Status,Variant Price', 'a,A,active,1', 'b,B,active']);

  expect(warnings).toEqual([{ row: 3, column: null, message: expect.stringContaining('cut off') }]);
});
