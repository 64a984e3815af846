import fc from 'fast-check';
import * as contracts from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

const { CreateCategory, CreatePost, CreateProduct, CreateVariant, ListPosts, ListProducts } = contracts;

const add = (app, name, fields) => app.command(CreateProduct, { name, status: 'published', ...fields });
const addAll = (app, names) =>
  app.command(contracts.SaveProducts, { products: names.map((name) => ({ name, status: 'published' })) });
const suggest = async (session, q) =>
  (await session.http.get(`/api/v1/products/suggestions?filter[q]=${encodeURIComponent(q)}`)).body;

async function find(app, q, more) {
  const { items, search } = await app.as('anonymous').query(ListProducts, { q, page: { size: 100 }, ...more });
  return { names: items.map(({ name }) => name), ...search };
}

const goods = ['Linen Dress', 'Leather Jacket', 'Bathtub', 'Night Stand', 'T-Shirt', 'Mug', 'Cashmere Scarves'];

test.for([
  ['dresses', 'Linen Dress', null],
  ['jackets in leather', 'Leather Jacket', null],
  ['bath tub', 'Bathtub', null],
  ['nightstands', 'Night Stand', null],
  ['tshirt', 'T-Shirt', null],
  ['jaket', 'Leather Jacket', 'jacket'],
  ['lether jakcet', 'Leather Jacket', 'leather jacket'],
  ['mugg', 'Mug', 'mug'],
  ['kashmeer', 'Cashmere Scarves', 'cashmere'],
])('%s finds %s', async ([q, name, correction], { app }) => {
  await addAll(app, goods);

  expect(await find(app, q)).toEqual({ names: [name], fullMatches: 1, correction });
});

test.for([
  ['mog', 'an error in three letters'],
  ['jakit', 'two errors in five letters'],
  ['kazhmeer', 'three errors'],
  ['4006381333932', 'an error in a barcode'],
  ['KT-4418', 'an error in a SKU'],
  ['wolfrem', 'an error in a SKU of letters'],
  ['2025', 'an error in a number'],
])('%s finds nothing: %s', async ([q], { app }) => {
  await addAll(app, goods);
  const { id } = await add(app, 'Calendar 2024', { sku: 'KT-4417' });
  await app.command(CreateVariant, { productId: id, sku: 'WOLFRAM', barcode: '4006381333931' });

  expect(await find(app, q)).toEqual({ names: [], fullMatches: 0, correction: null });
});

test('a word that the catalog has is not corrected, and ranks above its other forms', async ({ app }) => {
  await addAll(app, ['Boot', 'Boots', 'Boats']);

  expect(await find(app, 'boots')).toEqual({ names: ['Boots', 'Boot'], fullMatches: 2, correction: null });
});

test.for([
  ['ru', 'Кожаная куртка', 'кожаные куртки'],
  ['de-AT', 'Rotes Haus', 'rote Häuser'],
])("stems are those of the store's language: %s", async ([language, name, q], { start }) => {
  const app = await start({ config: { language } });
  await add(app, name);

  expect(await find(app, q)).toEqual({ names: [name], fullMatches: 1, correction: null });
});

test("the names of a product's categories and of their ancestors count, and follow a rename", async ({ app }) => {
  const top = await app.command(CreateCategory, { name: 'Women' });
  const { id } = await app.command(CreateCategory, { name: 'Outerwear', parentId: top.id });
  await add(app, 'Parka', { categoryIds: [id] });

  expect(await find(app, 'outerwear for women')).toMatchObject({ names: ['Parka'], fullMatches: 1 });
  expect(await app.query(ListProducts, { search: 'outerwear' })).toMatchObject({ total: 0 });
  await app.command(contracts.UpdateCategory, { id: top.id, name: 'Ladies' });
  expect([(await find(app, 'women')).names, (await find(app, 'ladies')).names]).toEqual([[], ['Parka']]);
});

test('synonyms apply from the next search, below the word itself, until they are deleted', async ({ app }) => {
  await addAll(app, ['Couch', 'Sofa', 'Running Shoes', 'Sneakers']);
  expect((await find(app, 'sofa')).names).toEqual(['Sofa']);

  const { id } = await app.command(contracts.CreateSynonymGroup, { words: ['sofa', 'couch'] });
  await app.command(contracts.CreateSynonymGroup, { words: ['sneakers', 'running shoes'] });

  expect((await find(app, 'sofa')).names).toEqual(['Sofa', 'Couch']);
  expect((await find(app, 'couches')).names).toEqual(['Couch', 'Sofa']);
  expect(await find(app, 'sneakers')).toMatchObject({ names: ['Sneakers', 'Running Shoes'], fullMatches: 2 });
  expect(await find(app, 'running shoes')).toMatchObject({ names: ['Running Shoes', 'Sneakers'], fullMatches: 2 });
  expect(await app.query(ListProducts, { search: 'sofa' })).toMatchObject({ total: 1 });
  await app.command(contracts.DeleteSynonymGroup, { id });
  expect((await find(app, 'sofa')).names).toEqual(['Sofa']);
});

test('an exact SKU gives just its product', async ({ app }) => {
  await add(app, 'Kettle', { sku: 'KT-44' });
  await add(app, 'Lid for KT-44', { sku: 'KT-441' });

  expect((await find(app, ' kt-44 ')).names).toEqual(['Kettle']);
  expect((await find(app, 'KT-4')).names).toHaveLength(2);
});

test('a bounded number of partial matches follow, until ten products hold every word', async ({ app }) => {
  await addAll(app, [...Array(9).fill('Oak Table'), ...Array(60).fill('Pine Table')]);

  expect(await find(app, 'oak table')).toEqual({
    names: [...Array(9).fill('Oak Table'), ...Array(30).fill('Pine Table')],
    fullMatches: 9,
    correction: null,
  });
  await add(app, 'Oak Table');
  expect(await find(app, 'oak table')).toMatchObject({ names: Array(10).fill('Oak Table'), fullMatches: 10 });
});

test('filter[q] finds all that filter[search] finds, among its full matches', async ({ app }) => {
  const words = [
    'the',
    'for',
    'Crème',
    'T-shirt',
    'shirts',
    'AB-12',
    'ab12x',
    '木製の机',
    'bath',
    'tub',
    "men's",
    '3.5',
  ];
  const text = (word, maxLength) => fc.array(word, { minLength: 1, maxLength }).map((some) => some.join(' '));
  const word = fc.constantFrom(...words);
  const start = fc.tuple(word, fc.integer({ min: 1, max: 8 })).map(([whole, length]) => whole.slice(0, length));
  const records = fc.sample(fc.tuple(text(word, 4), text(word, 4)), { seed: 12, numRuns: 40 });
  for (const [name, description] of records) await add(app, name, { description });
  let found = 0;

  for (const query of fc.sample(text(start, 3), { seed: 12, numRuns: 150 })) {
    const strict = await app.query(ListProducts, { search: query, page: { size: 100 } });
    const { items, search } = await app.query(ListProducts, { q: query, page: { size: 100 } });
    const full = items.slice(0, search.fullMatches).map(({ id }) => id);
    expect(full, query).toEqual(expect.arrayContaining(strict.items.map(({ id }) => id)));
    found += strict.total;
  }
  expect(found).toBeGreaterThan(500);
});

test.for([
  ['a draft', { status: 'draft' }],
  ['an archived product', { status: 'archived' }],
  ['a scheduled product', { publishedAt: '2031-01-01T00:00:00Z' }],
  ['an unlisted product', { listed: false }],
])('no search or suggestion reveals a word of %s', async ([, hidden], { app }) => {
  const { id } = await app.command(CreateCategory, { name: 'Zeppelins' });
  await add(app, 'Zeppelin', { brand: 'Zeppelin Works', sku: 'Z-1', categoryIds: [id], ...hidden });
  await add(app, 'Mug');
  expect((await app.query(ListProducts, { q: 'zepelin' })).search.correction).toBe('zeppelin');

  for (const q of ['zeppelin', 'zepelin', 'zepp', 'Z-1']) {
    expect(await find(app, q)).toEqual({ names: [], fullMatches: 0, correction: null });
    for (const session of [app.as('anonymous'), app])
      expect(await suggest(session, q)).toMatchObject({
        data: [],
        meta: { categories: [], brands: [], correction: null },
      });
  }
});

test('a hidden word does not keep a query from being corrected', async ({ app }) => {
  await add(app, 'Jacket');
  await add(app, 'Jaket', { status: 'draft' });

  expect(await find(app, 'jaket')).toEqual({ names: ['Jacket'], fullMatches: 1, correction: 'jacket' });
});

test("only staff find a product by a disabled variant's codes", async ({ app }) => {
  const { id } = await add(app, 'Kettle');
  await app.command(CreateVariant, { productId: id, sku: 'PROTO-9', barcode: '5012345', enabled: false });

  for (const q of ['PROTO-9', 'proto', '5012345']) {
    expect((await find(app, q)).names).toEqual([]);
    expect((await find(app, undefined, { search: q })).names).toEqual([]);
    expect((await suggest(app, q)).data).toEqual([]);
    expect(await app.query(ListProducts, { q })).toMatchObject({ total: 1 });
  }
});

test('suggestions are a few products, categories and brands, in about a kilobyte', async ({ app }) => {
  const { id } = await app.command(CreateCategory, { name: 'Desk Lamps' });
  const fields = { brand: 'Lampwright', price: 20, categoryIds: [id], description: 'Bright. '.repeat(500) };
  for (let n = 0; n < 12; n++) await add(app, `Brass Reading Lamp ${n}`, fields);
  const guest = app.as('anonymous');

  const body = await suggest(guest, 'lam');

  expect(body.data).toHaveLength(5);
  expect(Object.keys(body.data[0].attributes)).toEqual(['name', 'slug', 'price']);
  expect(body.meta).toEqual({
    categories: [{ name: 'Desk Lamps', slug: 'desk-lamps' }],
    brands: ['Lampwright'],
    correction: null,
  });
  expect(JSON.stringify(body).length).toBeLessThan(1200);
  expect((await suggest(guest, 'dessk')).meta).toMatchObject({ correction: 'desk', categories: [{}] });
  expect((await suggest(guest, ' ')).data).toEqual([]);
});

test('posts are searched in the same way, and hidden ones give no correction', async ({ app }) => {
  await app.command(CreatePost, { title: 'Caring for leather', content: '<p>Oil your boots</p>', published: true });
  await app.command(CreatePost, { title: 'Zeppelin' });
  await app.command(CreatePost, { title: 'Zeppelin', published: true, publishedAt: '2031-01-01T00:00:00Z' });
  const metaOf = async (q) => (await app.as('anonymous').http.get(`/api/v1/posts?filter[q]=${q}`)).body.meta;

  expect(await metaOf('lether+care')).toMatchObject({ search: { fullMatches: 1, correction: 'leather care' } });
  expect(await metaOf('boot+polish')).toMatchObject({ total: 1, search: { fullMatches: 0 } });
  expect(await metaOf('zepelin')).toMatchObject({ total: 0, search: { correction: null } });
  expect(await app.query(ListPosts, { q: 'zepelin' })).toMatchObject({ total: 2 });
});
