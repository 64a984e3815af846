import { DeleteProduct } from 'shelfline/contracts';
import { postFactory } from 'shelfline/factories/blog';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { productDocument, refusalOf } from '../http/client.ts';
import { test } from './shop.ts';
import { NoteProducts, specsWith } from './specs.ts';

test('a change to attached attributes alone moves the version, honours If-Match and is in the history', async ({
  shop,
}) => {
  const { app, api, add } = shop;
  const product = await add('Scarf');
  const [variant] = (await api.get(`/products/${product.id}/variants`)).body.data;
  const ids = {
    products: product.id,
    variants: variant.id,
    categories: (await app.create(categoryFactory)).id,
    posts: (await app.create(postFactory)).id,
  };
  for (const [type, id] of Object.entries(ids)) {
    const before = await api.get(`/${type}/${id}`);
    const write = (fabric, { headers }) =>
      api.patch(
        `/${type}/${id}`,
        { data: { type, id, attributes: { specs: { fabric } } } },
        { 'if-match': headers.etag },
      );

    const written = await write('Wool', before);
    expect(written.body.data.attributes.specs).toEqual({ fabric: 'Wool' });
    expect((await write('Silk', before)).status).toBe(412);
    const repeated = await write('Wool', written);
    expect(repeated.body.data.attributes.updatedAt).toBe(written.body.data.attributes.updatedAt);

    await app.drain();
    const history = (await api.get(`/audit-entries?filter[record]=${id}`)).body.data;
    expect(history.map(({ attributes }) => attributes.changes)).toContainEqual({
      'specs.fabric': { from: null, to: 'Wool' },
    });
  }
});

test("a variant's attached attribute moves its product's version", async ({ shop: { api, add } }) => {
  const product = await add('Scarf');
  const [{ id }] = (await api.get(`/products/${product.id}/variants`)).body.data;
  await api.patch(`/variants/${id}`, { data: { type: 'variants', id, attributes: { specs: { grams: 80 } } } });
  expect((await api.get(`/products/${product.id}`)).body.data.attributes.updatedAt).not.toBe(
    product.attributes.updatedAt,
  );
});

test('native and attached errors are listed together, and nothing is written', async ({ shop: { api, add } }) => {
  const bad = { specs: { grams: -1 }, score: 9 };
  const pointers = ['/data/attributes/score', '/data/attributes/specs/grams'];
  const { id } = await add('Scarf');
  const patch = (attributes) => api.patch(`/products/${id}`, productDocument({ id, ...attributes }));

  expect(refusalOf(await api.post('/products', productDocument({ name: '', ...bad })))).toEqual([
    422,
    '/data/attributes/name',
    ...pointers,
  ]);
  expect(refusalOf(await api.post('/products', productDocument({ name: 'Hat', ...bad })))).toEqual([422, ...pointers]);
  expect(refusalOf(await patch({ name: 'Hat', ...bad }))).toEqual([422, ...pointers]);
  expect(refusalOf(await patch({ name: '', score: 2 }))).toEqual([422, '/data/attributes/name']);
  expect((await api.get('/products')).body.data).toMatchObject([{ attributes: { name: 'Scarf', score: null } }]);
});

test('a write needs its own permission, and a right guess at a hidden value is refused too', async ({
  shop: { as, add },
}) => {
  const { id } = await add('Scarf', { memo: 'Reorder', score: 3 });
  const editor = as('editor');
  for (const memo of ['Reorder', 'Other'])
    expect((await editor.patch(`/products/${id}`, productDocument({ id, memo }))).status).toBe(403);

  const { data } = (await editor.get(`/products/${id}`)).body;
  expect(data.attributes).not.toHaveProperty('memo');
  expect((await editor.patch(`/products/${id}`, { data })).body.data.attributes).toEqual(data.attributes);
});

test('a note without an action leaves a deleted record removed', async ({ shop: { app, api, add } }) => {
  const [gone, live] = [await add('Scarf'), await add('Hat')];
  await app.command(DeleteProduct, { id: gone.id });
  const { cursor } = (await api.get('/changes?since=now')).body.meta;
  await app.command(NoteProducts, { ids: [gone.id, live.id] });
  expect((await api.get(`/changes?since=${cursor}`)).body.data).toMatchObject([
    { attributes: { recordId: gone.id, action: 'removed' } },
    { attributes: { recordId: live.id, action: 'changed' } },
  ]);
});

test('attributes with no members cost a read one statement in all', async ({ app, start }) => {
  async function statementsOf(shop) {
    const category = await shop.create(categoryFactory);
    const { slug } = await shop.create(productFactory.published(), { categoryIds: [category.id] });
    const fields = `fields[products]=name,variants,categories${shop === app ? '' : ',specs'}`;
    const read = () =>
      shop.as('anonymous').http.get(`/api/v1/products/by-slug/${slug}?include=variants,categories&${fields}`);
    expect((await read()).body.included).toHaveLength(2);
    return (await shop.statementsOf(read)).length;
  }
  expect(await statementsOf(await start({ domains: [specsWith([])] }))).toBeLessThanOrEqual(
    (await statementsOf(app)) + 1,
  );
});
