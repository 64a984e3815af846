import { BulkSetBrand, SaveProducts } from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { shopIn } from '../languages/shop.ts';

async function startShop() {
  const shop = await shopIn(['en']);
  const { http } = shop.app;
  const post = (path, attributes) => http.post(`/api/v1/bulk-edits/${path}`, { data: { attributes } });
  async function edit(path, attributes = {}) {
    const { body } = await post(path, attributes);
    expect(body.errors).toBeUndefined();
    return body.meta;
  }
  const get = async (path) => (await http.get(`/api/v1/${path}`)).body.data;
  const all = async (type, field) => (await get(`${type}?sort=createdAt`)).map(({ attributes }) => attributes[field]);
  const product = (name, attributes = {}, related = {}) => shop.add('products', { name, ...attributes }, related);
  return { ...shop, http, post, edit, get, all, product, undo: ({ id }) => edit(`${id}/undo`) };
}

test.for([
  ['19.99', { mode: 'lowerByPercent', value: '20' }, '15.99'],
  ['1.15', { mode: 'lowerByPercent', value: 10 }, '1.04'],
  ['8.00', { mode: 'raiseByPercent', value: '12.5' }, '9.00'],
  ['10.00', { mode: 'raiseByPercent', value: 3, ending: '.99' }, '9.99'],
  ['10.00', { mode: 'raiseByPercent', value: 3, ending: '.99', round: 'up' }, '10.99'],
  ['10.00', { mode: 'raiseByAmount', value: '0.13', step: '0.05' }, '10.15'],
  ['10.00', { mode: 'lowerByAmount', value: 10 }, '0.00'],
  ['10.00', { mode: 'set', value: 7 }, '7.00'],
])('%s with %j becomes %s', async ([price, rule, expected]) => {
  const { product, edit, all } = await startShop();
  await product('Lamp', { price });
  const { sample } = await edit('price', { all: true, ...rule });
  expect(sample).toMatchObject([{ name: 'Lamp', before: price, after: expected }]);
  expect(await all('variants', 'regularPrice')).toEqual([expected]);
});

test('a sale for a brand is previewed, keeps its dates, and can be ended', async () => {
  const { product, edit, all, get, undo } = await startShop();
  await product('Lamp', { price: '50', brand: 'Lumen' });
  await product('Gift', { price: '0', brand: 'Lumen' });
  await product('Mug', { price: '5', brand: 'Clay' });
  const dates = { startsAt: '2090-03-01T00:00:00.000Z', endsAt: '2090-03-03T00:00:00.000Z' };
  const input = { all: true, mode: 'lowerByPercent', value: 20, ...dates };
  const sale = { price: '40.00', ...dates };

  const preview = await edit('sale?filter[brand]=Lumen', { ...input, dryRun: true });
  expect(preview).toMatchObject({ id: null, matched: 2, products: 1, variants: 1, passedOver: 1 });
  expect(await all('variants', 'sale')).toEqual([null, null, null]);
  expect(await get('bulk-edits')).toEqual([]);

  const applied = await edit('sale?filter[brand]=Lumen', input);
  expect(applied).toEqual({ ...preview, id: expect.any(String), dryRun: false });
  expect(await all('variants', 'sale')).toEqual([sale, null, null]);
  expect((await edit('sale?filter[brand]=Lumen', input)).id).toBeNull();

  const ended = await edit('end-sale', { all: true });
  expect(await all('variants', 'sale')).toEqual([null, null, null]);
  await undo(ended);
  expect(await all('variants', 'sale')).toEqual([sale, null, null]);
  expect((await get('bulk-edits')).map(({ attributes }) => attributes.kind)).toEqual(['endSale', 'sale']);
});

test('during a sale, an edit of prices starts from the regular price', async () => {
  const { product, edit, all } = await startShop();
  await product('Lamp', { price: '50' });
  await edit('sale', { all: true, mode: 'set', value: 30 });
  await edit('price', { all: true, mode: 'raiseByPercent', value: 10 });
  expect([await all('variants', 'regularPrice'), await all('variants', 'price')]).toEqual([['55.00'], ['30.00']]);
});

test('a refused edit names its cause and changes nothing', async () => {
  const { product, post, all, get } = await startShop();
  const lamp = await product('Lamp', { price: '50', tags: ['old'] });
  await product('Mug', { price: '5', tags: Array.from({ length: 500 }, (_, index) => `t${index}`) });
  const brand = { brand: 'X' };
  for (const [path, attributes, detail] of [
    ['price', { all: true, mode: 'lowerByAmount', value: 6 }, '"Mug" would be below zero'],
    ['price', { all: true, mode: 'set', value: '1.234' }, 'at most 2 decimals'],
    ['price', { all: true, mode: 'raiseByAmount', value: '99999999999' }, 'more than 11 digits'],
    ['sale', { all: true, mode: 'set', value: 1, endsAt: '2001-01-01T00:00:00Z' }, 'over already'],
    ['tags', { all: true, mode: 'add', tags: ['new'] }, '500'],
    ['categories', { all: true, mode: 'add', categoryIds: [lamp.id] }, 'There is no category'],
    ['field', { all: true, field: 'custom.nothing', value: 1 }, 'no attached field "custom.nothing"'],
    ['brand', brand, 'Give either ids'],
    ['brand?filter[brand]=Y', { ids: [lamp.id], ...brand }, 'Give either ids'],
    ['brand?filter[q]=lamp', { all: true, ...brand }, 'filter[q]'],
    ['brand', { all: true, filter: {}, ...brand }, 'query parameters'],
  ]) {
    const { status, body } = await post(path, attributes);
    expect([400, 422], path).toContain(status);
    expect(body.errors[0].detail).toContain(detail);
  }
  expect(await all('products', 'price')).toEqual(['50.00', '5.00']);
  expect((await all('products', 'tags'))[0]).toEqual(['old']);
  expect(await get('bulk-edits')).toEqual([]);
});

test('an undo goes field by field, says what it skipped, and works once', async () => {
  const { product, edit, all, change, http, undo, post, get } = await startShop();
  const [renamed, rebranded, deleted] = [await product('A', { brand: 'Old' }), await product('B'), await product('C')];
  const applied = await edit('brand', { all: true, brand: 'New' });
  await change(renamed, { name: 'A2' });
  await change(rebranded, { brand: 'Mine' });
  await http.delete(`/api/v1/products/${deleted.id}`);

  const skips = [
    { id: rebranded.id, name: 'B', field: 'brand', reason: 'changed' },
    { id: deleted.id, name: 'C', field: 'brand', reason: 'deleted' },
  ];
  expect(await undo(applied)).toEqual({ restored: 1, skipped: 2, skips });
  expect([await all('products', 'name'), await all('products', 'brand')]).toEqual([
    ['A2', 'B'],
    ['Old', 'Mine'],
  ]);
  expect((await get(`bulk-edits/${applied.id}`)).attributes).toMatchObject({ undoneAt: expect.any(String), skips });
  expect((await post(`${applied.id}/undo`)).status).toBe(409);
});

test('categories and tags are added, removed and replaced', async () => {
  const { product, add, edit, all, http, undo } = await startShop();
  const [old, fresh] = [await add('categories', { name: 'Old' }), await add('categories', { name: 'Fresh' })];
  const ids = [(await product('Lamp', { tags: ['a', 'b'] }, { categories: [old] })).id];
  for (const [mode, tags, expected] of [
    ['add', ['b', 'c'], ['a', 'b', 'c']],
    ['remove', ['a'], ['b', 'c']],
    ['replace', ['z'], ['z']],
  ]) {
    await edit('tags', { ids, mode, tags });
    expect(await all('products', 'tags')).toEqual([expected]);
  }

  const moved = await edit('categories', { ids, mode: 'replace', categoryIds: [fresh.id] });
  expect(moved.sample).toMatchObject([{ before: ['Old'], after: ['Fresh'] }]);
  await http.delete(`/api/v1/categories/${old.id}`);
  expect((await undo(moved)).skips).toMatchObject([{ reason: 'unavailable' }]);
});

test('publishing and deleting are undone whole, and are in the history', async () => {
  const { app, product, edit, all, undo, get } = await startShop();
  const { id } = await product('Lamp', { status: 'draft', price: '5' });
  const published = await edit('status?filter[search]=lamp', { all: true, status: 'published' });
  expect(await all('products', 'publishedAt')).toEqual([expect.any(String)]);
  const deleted = await edit('delete', { ids: [id] });
  expect(await get('products')).toEqual([]);
  expect(await edit('brand', { ids: [id], brand: 'X' })).toMatchObject({ matched: 0, missing: 1, id: null });

  await undo(deleted);
  expect(await all('products', 'status')).toEqual(['published']);
  await undo(published);
  expect((await get(`products/${id}`)).attributes).toMatchObject({ status: 'draft', publishedAt: null, price: '5.00' });
  await app.drain();
  const events = (await get('audit-entries?page[size]=100')).map(({ attributes }) => attributes.event);
  expect(events).toEqual(expect.arrayContaining(['products.updated', 'products.deleted', 'products.restored']));
});

test('a custom field is set on what its own filter matches', async () => {
  const { product, add, edit, post, all, undo, http } = await startShop();
  const data = { type: 'customFields', attributes: { on: 'products', key: 'watts', kind: 'number', filterable: true } };
  await http.post('/api/v1/custom-fields', { data });
  await add('products', { name: 'Dim', custom: { watts: 5 } });
  await product('Bright', { custom: { watts: 60 } });

  const { body } = await post('field', { all: true, field: 'custom.watts', value: 'many' });
  expect(body.errors).toMatchObject([{ source: { pointer: '/data/attributes/value' } }]);
  const cleared = await edit('field?filter[custom][watts][min]=10', { all: true, field: 'custom.watts', value: null });
  expect(await all('products', 'custom')).toEqual([{ watts: 5 }, {}]);
  await undo(cleared);
  expect(await all('products', 'custom')).toEqual([{ watts: 5 }, { watts: 60 }]);
});

test('a filter reaches past one page, and a selection over the limit is refused', async () => {
  const { app } = await startShop();
  const save = (length, brand, from = 0) =>
    app.command(SaveProducts, {
      products: Array.from({ length }, (_, at) => ({ name: `${brand} ${from + at}`, brand })),
    });
  await save(250, 'Few');
  for (let from = 0; from < 5000; from += 1000) await save(1000, 'Many', from);

  await expect(app.command(BulkSetBrand, { all: true, brand: 'X' })).rejects.toThrow('at most 5000 products, and 5250');
  expect(await app.command(BulkSetBrand, { all: true, filter: { brand: 'Few' }, brand: 'X' })).toMatchObject({
    products: 250,
  });
});

test('stored edits are deleted after 30 days', async () => {
  const { app, product, edit, get } = await startShop();
  await product('Lamp');
  await edit('brand', { all: true, brand: 'X' });
  app.clock.advance({ days: 29 });
  await app.runJobs();
  expect(await get('bulk-edits')).toHaveLength(1);
  app.clock.advance({ days: 2 });
  await app.runJobs();
  expect(await get('bulk-edits')).toEqual([]);
});
