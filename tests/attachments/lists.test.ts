import { Attached, defineDomain, defineScope } from 'shelfline';
import { command, Id, ListProducts, UpdateProduct } from 'shelfline/contracts';
import { postFactory } from 'shelfline/factories/blog';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { z } from 'zod';
import { namesOf, refusalOf, toMany } from '../http/client.ts';
import { test } from './shop.ts';
import { specs } from './specs.ts';

async function stock({ app, add }) {
  const category = await app.create(categoryFactory);
  const relationships = { categories: toMany('categories', [category]) };
  await add('Scarf', {
    score: 5,
    memo: 'Clearance',
    specs: { fabric: 'Wool', grams: 200, mill: 'Harrowgate' },
    relationships,
  });
  await add('Tie', { score: 3, specs: { fabric: 'Silk', grams: 40, washable: false } });
  await add('Shirt', { score: 4, specs: { fabric: 'Linen', grams: 150, washable: true }, relationships });
  return category;
}

const found = async (client, query, path = '/products') => namesOf((await client.get(`${path}?${query}`)).body.data);

test('lists and related links are filtered and sorted by attached fields', async ({ shop }) => {
  const { id } = await stock(shop);
  const expected = {
    'filter[score]=4': ['Shirt'],
    'filter[score][min]=4': ['Scarf', 'Shirt'],
    'filter[specs][fabric]=Wool,Silk': ['Scarf', 'Tie'],
    'filter[specs][fabric]=Linen&filter[specs][fabric]=Silk': ['Tie', 'Shirt'],
    'filter[specs][grams][min]=41&filter[specs][grams][max]=150': ['Shirt'],
    'filter[specs][washable]=false': ['Tie'],
    'sort=-score': ['Scarf', 'Shirt', 'Tie'],
    'sort=specs.fabric,name': ['Shirt', 'Tie', 'Scarf'],
    'filter[q]=linen': ['Shirt'],
  };
  for (const [query, names] of Object.entries(expected)) expect(await found(shop.guest, query), query).toEqual(names);
  expect(await found(shop.guest, 'sort=specs.grams&filter[score][min]=3', `/categories/${id}/products`)).toEqual([
    'Shirt',
    'Scarf',
  ]);
});

test('posts are filtered by attached fields too', async ({ shop: { app, api } }) => {
  const [{ id }] = [await app.create(postFactory), await app.create(postFactory)];
  await api.patch(`/posts/${id}`, { data: { type: 'posts', id, attributes: { specs: { season: 'Winter' } } } });
  expect((await api.get('/posts?filter[specs][season]=Winter&sort=-specs.season')).body.data).toMatchObject([{ id }]);
});

test("the admin is told of each member, in the reader's language and with the reader's access", async ({ shop }) => {
  const { resources } = (await shop.as('viewer').get('/resources', { 'accept-language': 'ru' })).body.meta;
  const { fields, filters, sorts } = resources.find(({ type }) => type === 'products');
  const named = (all) => Object.fromEntries(all.map((field) => [field.name, field]));

  expect(named(fields)['specs/fabric']).toMatchObject({ label: 'Ткань', widget: 'string', editable: false });
  expect(named(fields)).not.toHaveProperty('memo');
  expect(named(filters)).toMatchObject({ 'specs/grams/min': { label: 'Grams, от' }, brand: { widget: 'string' } });
  expect(sorts).toEqual(expect.arrayContaining(['name', 'score']));
});

test('their facets stand among the others', async ({ shop }) => {
  await stock(shop);
  const metaOf = async (query) => (await shop.guest.get(`/products?withExtras=false&${query}`)).body.meta;
  expect(await metaOf('facets=score,specs.grams')).toEqual({
    total: 3,
    facets: { score: { min: 3, max: 5 }, specs: { grams: { min: 40, max: 200 } } },
  });
  expect((await metaOf('facets=specs&filter[score]=5')).facets.specs.fabric).toEqual([{ value: 'Wool', count: 1 }]);
  expect((await metaOf('withFacets=true')).facets).toMatchObject({ brands: [], score: { max: 5 } });
});

test("an error points at the exact parameter, and the bus's spellings never show", async ({ shop: { guest } }) => {
  for (const query of [
    'filter[score]=high',
    'filter[score][min]=1&filter[score][max]=high',
    'filter[score]=1&filter[score][min]=1',
    'filter[specs][grams][min]=1&filter[specs][grams]=1',
    'filter[specs][fabric]=Wool&filter[specs][grams][max]=x',
    'filter[specs][grams][least]=1',
    'filter[specs][fabric][min]=a',
    'filter[specs][washable]=maybe',
    'filter[specs][nothing][min]=1',
    'filter[specs]=Wool',
    'sort=specs',
    'sort=-specs.nothing',
    'facets=nothing',
    'facets=specs.nothing',
  ]) {
    const response = await guest.get(`/products?${query}`);
    expect(refusalOf(response), query).toEqual([400, query.split('&').at(-1).split('=')[0]]);
    expect(JSON.stringify(response.body)).not.toMatch(/@|attached/);
  }
  for (const query of ['filter[attached][score]=1', 'sort=@score', 'facets=@score'])
    expect((await guest.get(`/products?${query}`)).status).toBe(400);
});

test('OpenAPI states their types, access and filters', async ({ shop: { app } }) => {
  const { body } = await app.http.get('/api/v1/openapi.json');
  const text = JSON.stringify(body);
  expect(text).not.toMatch(/attachedFacets|filter\[attached|\^-?@/);
  expect(text).toContain('"name":"filter[score][min]"');
  expect(text).toContain(
    'Reading it needs the permission specs.administer. Writing it needs the permission specs.administer.',
  );
  expect(
    body.components.schemas.ProductsUpdateRequest.properties.data.properties.attributes.properties.score,
  ).toMatchObject({
    anyOf: [{ type: 'integer', maximum: 5 }, { type: 'null' }],
  });
});

test('what a caller may not read is hidden in filters, sorts, facets, search and corrections', async ({ shop }) => {
  await stock(shop);
  const { guest, api } = shop;
  const viewer = shop.as('viewer');
  const hidden = [
    [guest, viewer, ['filter[specs][mill]=Harrowgate', 'sort=specs.mill', 'facets=specs.mill']],
    [viewer, api, ['filter[memo]=Clearance', 'sort=memo']],
  ];
  for (const [outsider, insider, queries] of hidden)
    for (const query of queries) {
      expect((await outsider.get(`/products?${query}`)).status, query).toBe(400);
      expect((await insider.get(`/products?${query}`)).status, query).toBe(200);
    }

  expect(await found(viewer, 'filter[q]=Harrowgate')).toEqual(['Scarf']);
  for (const query of ['filter[q]=Harrowgate', 'filter[search]=Harrowgate', 'filter[q]=Harowgate'])
    expect(await found(guest, query), query).toEqual([]);
  for (const path of [
    '?withFacets=true',
    '?facets=specs,memo',
    '?filter[q]=Harowgate',
    '/suggestions?filter[q]=Harrow',
  ])
    expect(JSON.stringify((await guest.get(`/products${path}`)).body), path).not.toMatch(/harrowgate|clearance/i);
  expect(await found(viewer, 'filter[q]=Clearance')).toEqual([]);
  expect(JSON.stringify((await viewer.get('/products?withFacets=true')).body)).not.toContain('Clearance');
});

test('a list inside a transaction sees its attached writes, and a rollback leaves no trace', async ({ start }) => {
  const wool = { attached: { 'specs.fabric': 'Wool' } };
  const Rehearse = command('trial.rehearse', {
    permission: UpdateProduct.permission,
    input: z.object({ id: Id }),
    output: z.int(),
  });
  const { scope, handle } = defineScope({ name: 'trial', uses: [ListProducts], services: { attached: Attached } });
  const rehearse = handle(Rehearse, async ({ id }, { attached, query, discardWrites }) => {
    await attached.write('products', new Map([[id, { specs: { fabric: 'Wool' } }]]));
    discardWrites();
    return (await query(ListProducts, wool)).total;
  });
  const app = await start({ domains: [specs, defineDomain({ ...scope, handlers: [rehearse] })] });
  const { id } = await app.create(productFactory);

  expect(await app.command(Rehearse, { id })).toBe(1);
  expect((await app.query(ListProducts, wool)).total).toBe(0);
});
