import {
  CountProductsOfCategories,
  ListProducts,
  SaveProducts,
  UpdateCategory,
  UpdateProduct,
} from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { unaidedStatementsOf } from '../support/statements.ts';
import { api, namesAt, read } from './requests.ts';

const sorts = ['name', 'slug', 'price', 'status', 'publishedAt', 'createdAt', 'updatedAt'].flatMap((key) => [
  key,
  `-${key}`,
]);

test('each filter narrows the list, and they combine', async ({ app }) => {
  const home = await app.create(categoryFactory, { name: 'Home' });
  const lamps = await app.create(categoryFactory, { parentId: home.id });
  await app.create(productFactory.published(), {
    name: 'A',
    price: 9,
    brand: 'Émile',
    tags: ['Sale', 'sale'],
    sku: 'X',
    stock: 0,
    categoryIds: [lamps.id, home.id],
  });
  await app.create(productFactory.draft(), { name: 'B', price: 10, stock: 2, categoryIds: [lamps.id] });
  await app.create(productFactory, { name: 'C', price: null, status: 'archived' });
  const expected = {
    'filter[category]=home': 'AB',
    'filter[category]=nowhere': '',
    'filter[brand]=emile': 'A',
    'filter[tag]=SALE': 'A',
    'filter[sku]=X': 'A',
    'filter[minPrice]=9.01': 'B',
    'filter[maxPrice]=9': 'A',
    'filter[inStock]=true': 'B',
    'filter[inStock]=false': 'AC',
    'filter[status]=active': 'AB',
    'filter[status]=archived': 'C',
    'filter[category]=home&filter[minPrice]=10': 'B',
    'sort=price': 'ABC',
    'sort=-price': 'BAC',
  };

  for (const [query, names] of Object.entries(expected))
    expect((await namesAt(app, `/products?${query}`)).join(''), query).toBe(names);
  expect((await app.http.get(`${api}/products?filter[minPrice]=1.001`)).status).toBe(400);
  expect((await read(app, `/categories/${home.id}?include=products`)).data).toMatchObject({
    attributes: { productsCount: 2 },
    relationships: { products: { data: [{}, {}], meta: { total: 2 } } },
  });
});

test('totals follow writes, moves of categories and rollbacks', async ({ app }) => {
  const [home, lamps] = await app.createMany(categoryFactory, 2);
  const add = () => app.create(productFactory, { categoryIds: [lamps.id] });
  const totals = async () => [
    (await app.query(ListProducts, { category: home.slug })).total,
    (await app.query(CountProductsOfCategories, { ids: [home.id] }))[home.id],
  ];
  await add();
  expect(await totals()).toEqual([0, 0]);

  await app.command(UpdateCategory, { id: lamps.id, parentId: home.id });
  expect(await totals()).toEqual([1, 1]);
  const abandoned = app.transaction(async () => {
    await add();
    throw new Error(`Abandoned at ${await totals()}`);
  });
  await expect(abandoned).rejects.toThrow('Abandoned at 2,2');
  expect(await totals()).toEqual([1, 1]);
  await add();
  expect([await totals(), await totals()]).toEqual([
    [2, 2],
    [2, 2],
  ]);
});

// Few matches and many are read by different statements.
test.for([30, 520])(
  'paging over %i tied products neither repeats nor skips, nor shows others',
  async (count, { app }) => {
    const { id, slug } = await app.create(categoryFactory);
    const match = {
      name: 'Same',
      status: 'published' as const,
      tags: ['t'],
      brand: 'b',
      categoryIds: [id],
      variants: [{ sku: 'S', price: 5 }],
    };
    const misses = [
      { status: 'draft' as const },
      { tags: [] },
      { brand: 'c' },
      { categoryIds: [] },
      { variants: [{ price: 5 }] },
    ];
    const saved = await app.command(SaveProducts, {
      products: [...misses.map((miss) => ({ ...match, ...miss })), ...Array(count).fill(match)],
    });
    const size = count < 100 ? 7 : 100;
    const filters = `filter[category]=${slug}&filter[tag]=t&filter[brand]=b&filter[sku]=S&fields[products]=name&page[size]=${size}`;

    for (const sort of sorts) {
      const seen: string[] = [];
      for (let page = 1; page <= Math.ceil(count / size); page++) {
        const { data } = await read(app.as('anonymous'), `/products?${filters}&sort=${sort}&page[number]=${page}`);
        seen.push(...data.map((product) => product.id));
      }
      expect(seen.sort(), sort).toEqual(saved.slice(misses.length).map((product) => product.id));
    }
  },
);

test.for([
  '/products?include=variants,categories',
  '/categories?include=products.variants',
  '/variants?include=product',
])('%s costs as many statements for 1 row as for 100', async (path, { app }) => {
  const categories = await app.createMany(categoryFactory, 100);
  await app.createMany(productFactory.published(), 100, (index) => ({ categoryIds: [categories[index].id] }));
  const cost = async (size) =>
    (
      await unaidedStatementsOf(app, async () =>
        expect((await read(app.as('anonymous'), `${path}&page[size]=${size}`)).data).toHaveLength(size),
      )
    ).length;

  expect(await cost(100)).toBe(await cost(1));
});

test('totals follow changes of status, schedule, stock and SKU', async ({ app }) => {
  const category = await app.create(categoryFactory);
  const { id } = await app.create(productFactory.draft(), { categoryIds: [category.id], stock: 2 });
  const visitor = app.as('anonymous');
  async function totalsAfter(fields) {
    await app.command(UpdateProduct, { id, ...fields });
    return [
      (await visitor.query(CountProductsOfCategories, { ids: [category.id] }))[category.id],
      (await visitor.query(ListProducts, { inStock: true })).total,
      (await visitor.query(ListProducts, { sku: 'S' })).total,
    ];
  }

  expect(await totalsAfter({})).toEqual([0, 0, 0]);
  expect(await totalsAfter({ status: 'published' })).toEqual([1, 1, 0]);
  expect(await totalsAfter({ stock: 1 })).toEqual([1, 1, 0]);
  expect(await totalsAfter({ stock: 0 })).toEqual([1, 0, 0]);
  expect(await totalsAfter({ sku: 'S' })).toEqual([1, 0, 1]);
  expect(await totalsAfter({ publishedAt: '2040-01-01T00:00:00Z' })).toEqual([0, 0, 0]);
});
