import { CreateCategory, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { contents } from './exports.ts';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

const full = [
  'name,sku,price,compare-at price,sale price,sale starts,sale ends,stock,backorder,listed,summary,seo title,seo description,variant image,weight (kg)',
  'Mug,M,10,12,8,31.01.2001,01.02.2999,0,yes,no,<b>Big</b>,Mugs,All about mugs,a.jpg | Front,"0,35"',
];
const sale = { price: '8.00', startsAt: '2001-01-31T00:00:00.000Z', endsAt: '2999-02-02T00:00:00.000Z' };
const seo = { title: 'Mugs', description: 'All about mugs' };
const product = { listed: false, summary: '<b>Big</b>', seo, status: 'published', properties: {} };
const variant = {
  ...{ regularPrice: '10.00', regularCompareAtPrice: '12.00', sale, stock: 0, backorder: true, enabled: true },
  ...{ image: { url: 'a.jpg', alt: 'Front' }, weightGrams: 350 },
};

test('a table holds every field', async ({ app }) => {
  expect(await importing(app, full)).toMatchObject({ errors: [], unknownColumns: [] });

  expect(await catalog(app)).toMatchObject([{ ...product, variants: [{ ...variant, price: '8.00' }] }]);
  await expectNoChange(app, full);
});

test.for([
  ['price', '9', {}, { regularPrice: '9.00' }],
  ['special_price', '7', {}, { sale: { ...sale, price: '7.00' } }],
  ['special_price', '', {}, { sale: null }],
  ['sale ends', '', {}, { sale: { ...sale, endsAt: null } }],
  ['On Sale', 'No', {}, { sale: null }],
  ['seo title', 'Cups', { seo: { ...seo, title: 'Cups' } }, {}],
  ['variant image', 'a.jpg', {}, {}],
  ['Visible', 'FALSCH', { status: 'draft' }, {}],
  ['hidden', 'x', { status: 'draft' }, {}],
  ['visibility', '"Catalog, Search"', { listed: true }, {}],
  ['enabled', 'no', {}, { enabled: false }],
  ['qty', 'Unlimited', {}, { stock: null }],
  ['stock status', 'outofstock', {}, { backorder: false }],
  ['in stock', '14', {}, { stock: 14 }],
  ['weight', '2 lb', {}, { weightGrams: 907.185 }],
  ['weight', '2', { properties: { weight: '2' } }, {}],
])('a file with only %s (%s) changes nothing else', async ([header, cell, ofProduct, ofVariant], { app }) => {
  await importing(app, full);

  expect((await importing(app, [`sku,${header}`, `M,${cell}`])).errors).toEqual([]);

  expect(await catalog(app)).toMatchObject([{ ...product, ...ofProduct, variants: [{ ...variant, ...ofVariant }] }]);
});

test("headers shared with WooCommerce do not cost a table its visibility or its sale's end", async ({ app }) => {
  await importing(app, ['name,regular price,sale price,sale ends,visible', 'Mug,10,8,2001-01-31,no']);

  expect(await catalog(app)).toMatchObject([{ status: 'draft', price: '10.00' }]);
});

test('`enabled` hides a whole product, and with `position` describes a variant among several', async ({ app }) => {
  await importing(app, ['name,price,enabled,position', 'Mug,1,no,Shelf A']);
  await importing(app, ['name,options,enabled,position', 'Tee,Size: L,no,30', 'Tee,Size: S,yes,10']);

  expect(await catalog(app)).toMatchObject([
    { status: 'draft', properties: { position: 'Shelf A' } },
    { status: 'published', variants: [{ options: { Size: 'S' } }, { options: { Size: 'L' }, enabled: false }] },
  ]);
});

test("a variant's SKU hides that variant alone", async ({ app }) => {
  await importing(app, ['name,sku,options', 'Tee,S,Size: S', 'Tee,L,Size: L']);

  await importing(app, ['sku,product_online', 'L,2']);

  expect(await catalog(app)).toMatchObject([
    { status: 'published', variants: [{ enabled: true }, { enabled: false }] },
  ]);
});

test('bad values are named at their cells', async ({ app }) => {
  const { errors } = await importing(app, [
    'name,price,visible,sale price,sale starts,sale ends,stock,variant position',
    'A,1,maybe,,,,lots,-1',
    'B,9,yes,5,2030-02-01,2030-01-01,,',
  ]);

  expect(places(errors).sort()).toEqual([
    [2, 'stock'],
    [2, 'variant position'],
    [2, 'visible'],
    [3, 'sale ends'],
  ]);
  expect(errors.find(({ column }) => column === 'visible').message).toContain('--map "visible="');
});

test.for([
  ['Show in shop', 'No', 'visible', { status: 'draft' }],
  ['hideFromStore', 'TRUE', 'hidden', { status: 'draft' }],
  ['Clearance price (USD)', '7.50', 'salePrice', { price: '7.50' }],
  ['Discount %', '25', 'discountPercent', { price: '7.50' }],
  ['Discount', '2.50', 'discount', { price: '7.50' }],
  ['Qty available', '0', 'stock', { available: false }],
  ['Availability', 'out of stock', 'inStock', { available: false }],
  ['Is sold out?', 'yes', 'soldOut', { available: false }],
])('%s stops the import until it is mapped', async ([header, cell, field, mapped], { app }) => {
  const file = [`name,price,${header}`, 'Cup,10,', `Mug,10,${cell}`];

  const { refused, errors } = await importing(app, file, { skipInvalid: true });

  expect([refused, places(errors), await catalog(app)]).toEqual([true, [[1, header]], []]);
  expect(errors[0].message).toContain(`(--map "${header}=${field}"), or keep it as a property (--map "${header}=")`);
  await importing(app, file, { map: [`${header}=`] });
  expect((await catalog(app))[1]).toMatchObject({
    status: 'published',
    price: '10.00',
    properties: { [header]: cell },
  });
  await importing(app, file, { map: [`${header}=${field}`] });
  expect((await catalog(app))[1]).toMatchObject(mapped);
});

test('harmless columns stop nothing', async ({ app }) => {
  const cells = {
    ...{ 'Tax status': 'none', 'Gift wrap enabled': 'no', 'Low stock level': '2', 'Min qty': '1', Display: 'LCD' },
    ...{ State: 'Ohio', 'Show in shop': 'yes', Discount: '0', Availability: 'Ships in 2 days', 'Cost price': '3' },
    ...{ 'Expiry date': '2030-01-31', 'Special instructions': '2', 'Wholesale price': '4', 'Alcohol %': '12' },
  };

  await importing(app, [`name,price,${Object.keys(cells)}`, `Mug,10,${Object.values(cells)}`]);

  expect(await catalog(app)).toMatchObject([{ price: '10.00', properties: cells }]);
});

test('an export without the columns of some fields leaves those fields, and properties of their names', async ({
  app,
}) => {
  const image = { url: 'a.jpg', alt: null };
  const { id } = await app.command(CreateCategory, { name: 'Home', image, seo });
  const properties = { Visible: 'No', summary: 'Old', 'sale price': '1' };
  await app.command(SaveProducts, {
    products: [
      {
        ...product,
        name: 'Mug',
        publishedAt: sale.startsAt,
        properties,
        categoryIds: [id],
        variants: [{ ...variant, sku: 'M' }],
      },
    ],
  });

  await expectNoChange(app, [
    'record,slug,name,status,published at,categories,brand,tags,sku,barcode,options,price,compare-at price,currency,stock,images,description,properties,category icon,category position',
    'category,home,Home,,,,,,,,,,,,,,,,,0',
    `product,mug,Mug,published,${sale.startsAt},Home,,,M,,,10.00,12.00,USD,0,,,"Visible: No\nsummary: Old\nsale price: 1",,`,
  ]);
});

test('a no-break space or a Unicode form makes no twin category', async ({ app }) => {
  const report = await importing(app, [
    'record,slug,name,categories,category image',
    'category,cafe,Caf\u00e9 noir,,a.jpg',
    'category,beans,Beans,Cafe\u0301\u00a0noir,',
    'product,mug,Mug,Cafe\u0301 noir,',
  ]);

  expect(report.categories).toEqual(counts(2));
  expect(await contents(app)).toMatchObject({
    categories: { cafe: { image: { url: 'a.jpg' } }, beans: { parent: 'cafe' } },
    products: [{ categories: ['cafe'] }],
  });
});
