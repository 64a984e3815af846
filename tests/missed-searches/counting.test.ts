import { CreateSynonymGroup, ListMissedSearches, ListProducts, maxMissedSearches } from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

async function search(app, ...texts) {
  for (const q of texts) await app.as('anonymous').query(ListProducts, { q });
}

async function saved(app) {
  await app.clock.advance({ minutes: 1 });
  await app.runJobs();
  return (await app.query(ListMissedSearches, {})).items.map(({ text, count }) => [text, count]);
}

test("only the public's first pages count, where the search itself has no full match", async ({ app }) => {
  await app.create(productFactory, { name: 'Linen shirt', status: 'published' });
  await app.create(productFactory, { name: 'Kettle', status: 'draft' });
  const { http } = app.as('anonymous');
  await search(app, 'shirt', 'linnen shirt', 'Sofa', '  SOFA ', 'kettle', 'linen   trousers');
  for (const path of [
    'products?filter[q]=shirt&filter[brand]=Nobody',
    'products?filter[q]=lamp&page[number]=2',
    'products?filter[search]=lamp',
    'products/suggestions?filter[q]=lamp',
    'posts?filter[q]=lamp',
  ])
    expect((await http.get(`/api/v1/${path}`)).status).toBe(200);
  await app.query(ListProducts, { q: 'lamp' });

  expect(await saved(app)).toEqual([
    ['sofa', 2],
    ['kettle', 1],
    ['linen trousers', 1],
  ]);
  await search(app, 'sofa');
  expect((await saved(app))[0]).toEqual(['sofa', 3]);
});

test('nothing is kept that could tell who searched, or when', async ({ app }) => {
  await search(app, 'me@shop.test', 'call +1 (555) 010-99', '4111 1111 1111 1111', 'x'.repeat(101), '???', 'rtx 4090');
  await saved(app);

  const [{ id, attributes }, ...others] = (await app.http.get('/api/v1/missed-searches')).body.data;
  expect(others).toEqual([]);
  expect(attributes).toEqual({ text: 'rtx 4090', count: 1, lastDay: app.clock.now().toISOString().slice(0, 10) });
  expect(id[14]).toBe('4');
});

test('the commonest are kept, and old ones go', async ({ app }) => {
  await search(app, 'sofa', 'sofa');
  await saved(app);
  await search(app, ...Array.from({ length: maxMissedSearches + 5 }, (_, n) => `thing ${n}`));
  expect((await saved(app))[0]).toEqual(['sofa', 2]);
  expect((await app.query(ListMissedSearches, {})).total).toBe(maxMissedSearches);

  await app.clock.advance({ days: 91 });
  await search(app, 'lamp');
  expect(await saved(app)).toEqual([['lamp', 1]]);
});

test('a search leaves the list when it is dismissed or becomes a synonym', async ({ app }) => {
  await search(app, 'lamp', 'rug', 'sofa');
  await saved(app);
  const [{ id }] = (await app.query(ListMissedSearches, {})).items;
  const dismiss = async () => (await app.as('editor').http.delete(`/api/v1/missed-searches/${id}`)).status;
  await search(app, 'lamp');

  expect([await dismiss(), await dismiss()]).toEqual([204, 404]);
  await app.command(CreateSynonymGroup, { words: ['Sofa', 'couch'] });
  await app.drain();
  expect(await saved(app)).toEqual([['rug', 1]]);
});
