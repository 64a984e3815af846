import fc from 'fast-check';
import {
  CreateVariant,
  DeleteProduct,
  DeleteVariant,
  ListProducts,
  RestoreProduct,
  UpdateProduct,
  UpdateVariant,
} from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

const stock = async (app, ...products) => {
  const made = [];
  for (const product of products) made.push(await app.create(productFactory.published(), product));
  return made;
};
const find = async (app, search, more = {}) =>
  (await app.query(ListProducts, { search, ...more })).items.map(({ name }) => name);

const shop = [
  { name: 'Crème brûlée torch', sku: 'AB-123-X' },
  { name: 'About 12 ounces of coffee', sku: 'CF900Z', brand: 'Søstrene', tags: ['Fair-trade'] },
  { name: '北欧デザインの木製テーブル' },
  { name: 'เสื้อผ้าเด็กผู้หญิง' },
  {
    name: 'Żółta T-shirt',
    description: '<p>Soft <b>org</b>anic cotton &amp; linen</p><p><a href="https://example.com/hidden">Care</a></p>',
  },
  { name: 'Тёплый СВИТЕР' },
  { name: 'قَهْوَة عربية' },
  { name: 'Salt AND pepper, NOT a mill' },
];

test.for([
  ['creme', [0]],
  ['CRÈME BRU', [0]],
  ['torch creme', [0]],
  ['creme coffee', []],
  ['reme', []],
  ['AB-12', [0]],
  ['ab123', [0]],
  ['123-x', [0]],
  ['AB-13', []],
  ['900', [1]],
  ['cf-90', [1]],
  ['sostrene', [1]],
  ['fairtrade', [1]],
  ['木製', [2]],
  ['テーブル', [2]],
  ['ﾃｰﾌﾞﾙ', [2]],
  ['北', [2]],
  ['ル', [2]],
  ['製木', []],
  ['เด็ก', [3]],
  ['zolta', [4]],
  ['tshirt', [4]],
  ['organic linen', [4]],
  ['hidden', []],
  ['amp', []],
  ['href', []],
  ['теплый свит', [5]],
  ['قهوة', [6]],
  ['"a AND (*', [7]],
  ['NOT', [7]],
  ['coffee OR torch', []],
  ['title:creme', []],
  ['(*', []],
  ["'; drop table products; --", []],
])('%s finds %j', async ([query, expected], { app }) => {
  await stock(app, ...shop);

  expect(await find(app, query)).toEqual(expected.map((index) => shop[index].name));
});

test('a match in the name comes before one in a tag, and that before one in the description', async ({ app }) => {
  await stock(
    app,
    { name: 'Desk', description: 'Has room for a lamp', price: 3 },
    { name: 'Bulb', tags: ['lamp'], price: 1 },
    { name: 'Lamp', price: 2 },
    { name: 'Rug' },
  );

  expect(await find(app, 'lamp')).toEqual(['Lamp', 'Bulb', 'Desk']);
  expect(await find(app, 'lamp', { sort: ['-price'] })).toEqual(['Desk', 'Lamp', 'Bulb']);
  expect(await find(app, 'lamp', { maxPrice: 2, page: { size: 1, number: 2 } })).toEqual(['Bulb']);
  expect(await find(app, '  ')).toHaveLength(4);
});

test('search is current as soon as a write returns, and forgets one that was rolled back', async ({ app }) => {
  const [{ id }] = await stock(app, { name: 'Kettle' });

  await app.command(UpdateProduct, { id, name: 'Teapot' });
  expect([await find(app, 'kettle'), await find(app, 'teapot')]).toEqual([[], ['Teapot']]);

  const variant = await app.command(CreateVariant, { productId: id, sku: 'OLD-1' });
  await app.command(UpdateVariant, { id: variant.id, sku: 'NEW-1' });
  expect([await find(app, 'old'), await find(app, 'new')]).toEqual([[], ['Teapot']]);
  await app.command(DeleteVariant, { id: variant.id });
  expect(await find(app, 'new')).toEqual([]);

  await app.command(DeleteProduct, { id });
  expect([await find(app, 'teapot'), await find(app, 'teapot', { deleted: true })]).toEqual([[], ['Teapot']]);
  await app.command(RestoreProduct, { id });

  const failing = app.transaction(async () => {
    await app.command(UpdateProduct, { id, name: 'Jug' });
    throw new Error('undo');
  });
  await expect(failing).rejects.toThrow('undo');
  expect([await find(app, 'jug'), await find(app, 'teapot')]).toEqual([[], ['Teapot']]);
});

test('nobody finds properties, and anonymous readers find no draft or scheduled product', async ({ app }) => {
  await stock(
    app,
    { name: 'Lamp', properties: { Supplier: 'Acme' } },
    { name: 'Lamp soon', publishedAt: '2031-01-01T00:00:00Z' },
    { name: 'Lamp draft', status: 'draft' },
  );

  expect(await app.as('anonymous').query(ListProducts, { search: 'lamp' })).toMatchObject({
    total: 1,
    items: [{ name: 'Lamp' }],
  });
  expect(await find(app, 'lamp')).toHaveLength(3);
  expect(await find(app, 'acme')).toEqual([]);
});

test('paging through equally good matches neither repeats nor skips', async ({ app }) => {
  const all = await app.createMany(productFactory, 11, { name: 'Same' });

  const pages = await Promise.all(
    [1, 2, 3, 4].map((number) => app.query(ListProducts, { search: 'same', page: { number, size: 4 } })),
  );

  expect(pages.flatMap(({ items }) => items)).toEqual(all);
  expect(pages.map(({ total }) => total)).toEqual([11, 11, 11, 11]);
});

test('the longest description can be stored and found', async ({ app }) => {
  const description = Array.from({ length: 50_000 }, (_, index) => `語w${index}`).join(' ');
  await stock(app, { name: 'Long', description }, { name: 'x'.repeat(255), description: 'é'.repeat(400_000) });

  expect(await find(app, 'w4999')).toEqual(['Long']);
  expect(await find(app, 'x'.repeat(200))).toHaveLength(1);
});

test('any name with a letter or digit is found by itself', async ({ app }) => {
  const names = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'"\'*():&|!^-\\ aé語ー7'),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    ),
    maxLength: 12,
  });

  const property = fc.asyncProperty(names, async (text) => {
    const { id, name } = await app.create(productFactory, { name: `${text.replaceAll('\0', '')} a` });
    expect(await app.query(ListProducts, { search: name, id: [id] })).toMatchObject({ total: 1 });
  });

  await fc.assert(property, { seed: 404, numRuns: 150 });
});
