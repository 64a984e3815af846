import { CreateCategory, CreateProduct, CreateVariant, ListProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

async function add(app, name, fields = {}, variants = []) {
  const { id } = await app.command(CreateProduct, { name, status: 'published', ...fields });
  for (const variant of variants) await app.command(CreateVariant, { productId: id, price: 10, ...variant });
}
const get = (app, query) => app.as('anonymous').http.get(`/api/v1/products?${encodeURI(query)}`);
const namesAt = async (app, query) => (await get(app, query)).body.data.map(({ attributes }) => attributes.name);

async function addBrands(app) {
  const category = async (name) => [(await app.command(CreateCategory, { name })).id];
  await add(app, 'A', { brand: 'Smith', tags: ['red'], sku: 'A', categoryIds: await category('Hats') });
  await add(app, 'B', { brand: 'Jones', tags: ['blue'], sku: 'B', categoryIds: await category('Bags') });
  await add(app, 'C', { brand: 'Smith, Jones', tags: ['red,blue'], sku: 'A,B' });
  await add(app, 'D', { brand: 'Jones,Smith', tags: ['blue,red'], sku: 'B,A', status: 'draft' });
}

test.for([
  ['filter[brand]=smith,JONES', 'AB'],
  ['filter[brand]=Smith&filter[brand]=Jones', 'AB'],
  ['filter[brand]=Smith,Nobody', 'A'],
  ['filter[category]=hats,bags', 'AB'],
  ['filter[category]=hats&filter[category]=nowhere', 'A'],
  ['filter[tag]=red&filter[tag]=blue&filter[brand]=Jones', 'B'],
  ['filter[sku]=A&filter[sku]=B', 'AB'],
  ['filter[brand]=Smith, Jones', 'C'],
  ['filter[brand]=Smith, Jones&filter[brand]=Smith', 'AC'],
  ['filter[tag]=red,blue', 'C'],
  ['filter[sku]=A,B', 'C'],
  // Only a draft has these whole, which the public must not be able to tell.
  ['filter[brand]=Jones,Smith', 'AB'],
  ['filter[tag]=blue,red', 'AB'],
  ['filter[sku]=B,A', 'AB'],
])('%s lists %s', async ([query, names], { app }) => {
  await addBrands(app);

  expect(await namesAt(app, query)).toEqual([...names]);
});

async function addClothes(app) {
  await add(app, 'Coat', {}, [
    { options: { Color: 'Black', Size: 'M' }, stock: 0, price: 100 },
    { options: { Color: 'Red', Size: 'L' }, stock: 2, price: 200, sale: { price: 150 } },
  ]);
  await add(app, 'Dress', {}, [
    { options: { COLOR: 'black', Size: 'L' }, stock: 0, price: 50 },
    { options: { COLOR: 'Red', Size: 'M' }, stock: 0, price: 60 },
    { options: { COLOR: 'Green', Size: 'M' }, stock: 5, price: 1, enabled: false },
  ]);
  await add(app, 'Shirt', {}, [{ options: { Color: 'Black', Size: 'M' }, stock: 1, price: 30 }]);
}

test.for([
  ['filter[option][color]=BLACK', ['Coat', 'Dress', 'Shirt']],
  ['filter[option][Color]=Black&filter[option][Size]=M', ['Coat', 'Shirt']],
  ['filter[option][Color]=Black&filter[option][Size]=M&filter[inStock]=true', ['Shirt']],
  ['filter[option][Color]=Red,Green&filter[option][Size]=M', ['Dress']],
  ['filter[option][Color]=Green', []],
  ['filter[option][Fabric]=Wool', []],
  ['filter[onSale]=true', ['Coat']],
  ['filter[onSale]=true&filter[option][Color]=Black', []],
  ['filter[minVariantPrice]=120&filter[maxVariantPrice]=150', ['Coat']],
  ['filter[minVariantPrice]=110&filter[maxVariantPrice]=140', []],
  ['filter[minPrice]=120', []],
  ['filter[inStock]=false', ['Dress']],
  ['filter[inStock]=false&filter[option][Color]=Black', ['Coat', 'Dress']],
  ['sort=-available,-name', ['Shirt', 'Coat', 'Dress']],
])('among clothes, %s lists %j', async ([query, names], { app }) => {
  await addClothes(app);

  expect(await namesAt(app, query)).toEqual(names);
});

test('a caller gets the facets that it names, each counted without its own filter', async ({ app }) => {
  await addClothes(app);
  const counted = (counts) => Object.entries(counts).map(([value, count]) => ({ value, count }));

  const { meta } = (await get(app, 'filter[option][Size]=M&facets=options,inStock,variantPrice&withExtras=false')).body;

  expect(meta).not.toHaveProperty('availableCategories');
  expect(meta.facets).toEqual({
    options: [
      { name: 'Size', values: counted({ M: 3, L: 2 }) },
      { name: 'Color', values: counted({ Black: 2, Red: 1 }) },
    ],
    inStock: 1,
    variantPrice: { min: '30.00', max: '100.00' },
  });
});

test.for([
  ['XXS', 'XS', 'S', 'S/M', 'M', 'L', 'XL', '2XL', 'XXXL', 'One Size'],
  ['X-Small', 'Small', 'Medium', 'Large', 'Extra Large'],
  ['2', '8', '8.5', '9', '9 1/2', '10', '36'],
  ['30x30', '30x32', '32x30'],
])('sizes come in their order: %j', async (sizes, { app }) => {
  const variants = sizes.toReversed().map((Size) => ({ options: { Size } }));
  await add(app, 'Trousers', {}, variants);

  const { facets } = await app.query(ListProducts, { facets: ['options'] });

  expect(facets.options[0].values.map(({ value }) => value)).toEqual(sizes);
});

test('links.next leads through a list by cursor, and keeps its filters', async ({ app }) => {
  await addClothes(app);
  await add(app, 'Vase');
  const pages = [(await get(app, 'filter[option][Color]=Black&sort=-price&page[size]=2&page[after]=')).body];
  const { pathname, search } = new URL(pages[0].links.next);
  pages.push((await app.as('anonymous').http.get(pathname + search)).body);

  expect(pages.map(({ data }) => data.map(({ attributes }) => attributes.name))).toEqual([
    ['Coat', 'Dress'],
    ['Shirt'],
  ]);
  expect(pages[1].links.next ?? null).toBeNull();
  expect((await app.http.get(pathname + search.replace('-price', 'name'))).status).toBe(400);
});

test.for([
  ['page[after]=nonsense', 'page[after]'],
  ['page[after]=&page[number]=2', 'page[after]'],
  ['facets=colours', 'facets'],
  ['filter[minVariantPrice]=cheap', 'filter[minVariantPrice]'],
])('%s is refused by name', async ([query, parameter], { app }) => {
  expect(await get(app, query)).toMatchObject({ status: 400, body: { errors: [{ source: { parameter } }] } });
});
