import { productFactory, variantFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { api, patch, read } from './requests.ts';

async function shirt(app) {
  const { id } = await app.create(productFactory.published(), { price: null, sku: null, stock: null });
  const ids = {};
  for (const [index, Size] of ['S', 'M', 'L'].entries()) {
    const fields = { productId: id, sku: Size, options: { Size }, price: 10 + index, stock: index === 0 ? 1 : 0 };
    ids[Size] = (await app.create(variantFactory, fields)).id;
  }
  async function expectOrder(...sizes) {
    const { data } = await read(app, `/products/${id}/variants`);
    expect(data.map(({ attributes }) => [attributes.position, attributes.sku])).toEqual([...sizes.entries()]);
    expect((await read(app, `/products/${id}`)).data.attributes.options).toEqual([{ name: 'Size', values: sizes }]);
  }
  return { id, ids, expectOrder };
}

test('a position moves one variant, and the others close up', async ({ app }) => {
  const { id, ids, expectOrder } = await shirt(app);

  await patch(app, 'variants', ids.L, { position: 0 });
  await expectOrder('L', 'S', 'M');
  await patch(app, 'variants', ids.L, { position: 99 });
  await expectOrder('S', 'M', 'L');
  await app.create(variantFactory, { productId: id, sku: 'XS', options: { Size: 'XS' }, position: 0 });
  await expectOrder('XS', 'S', 'M', 'L');
  await app.http.delete(`${api}/variants/${ids.S}`);
  await expectOrder('XS', 'M', 'L');
});

test("the relationship's order is the variants' order", async ({ app }) => {
  const { id, ids, expectOrder } = await shirt(app);
  const linkage = (...sizes) => ({ data: sizes.map((size) => ({ type: 'variants', id: ids[size] })) });

  await app.http.patch(`${api}/products/${id}/relationships/variants`, linkage('L', 'S', 'M'));
  await expectOrder('L', 'S', 'M');

  const relationships = { variants: linkage('M', 'L', 'S') };
  await app.http.patch(`${api}/products/${id}`, { data: { type: 'products', id, relationships } });
  await expectOrder('M', 'L', 'S');
});

test('a disabled variant is hidden, and sets neither price, options nor availability', async ({ app }) => {
  const { id, ids } = await shirt(app);
  const guest = app.as('anonymous');

  await patch(app, 'variants', ids.S, { enabled: false });

  const { data, included } = await read(guest, `/products/${id}?include=variants`);
  expect(data.attributes).toMatchObject({ price: '11.00', available: false, options: [{ values: ['M', 'L'] }] });
  expect(included.map((variant) => variant.id)).toEqual([ids.M, ids.L]);
  for (const path of ['/variants', `/products/${id}/variants`, `/products/${id}/relationships/variants`])
    expect(await read(guest, path)).toMatchObject({ data: [{ id: ids.M }, { id: ids.L }], meta: { total: 2 } });
  expect((await guest.http.get(`${api}/variants/${ids.S}`)).status).toBe(404);
  expect((await read(app, `/products/${id}/variants`)).data).toHaveLength(3);
});

test.for([
  [null, false, true],
  [1, false, true],
  [0, false, false],
  [-2, true, true],
])('a stock of %s with backorder %s is available: %s', async ([stock, backorder, available], { app }) => {
  const { id, ids } = await shirt(app);

  const { body } = await patch(app, 'variants', ids.S, { stock, backorder });

  expect(body.data.attributes.available).toBe(available);
  expect((await read(app, `/products/${id}`)).data.attributes.available).toBe(available);
});
