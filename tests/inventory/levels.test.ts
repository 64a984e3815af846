import { expect } from 'vitest';
import { clientOf, namesOf, productDocument, test, toOne, variantDocument } from '../http/client.ts';

async function addProduct(api, attributes, ...variants) {
  const product = (await api.post('/products', productDocument({ status: 'published', ...attributes }))).body.data;
  for (const variant of variants)
    expect(
      (
        await api.post(
          '/variants',
          variantDocument({ ...variant, relationships: { product: toOne('products', product) } }),
        )
      ).status,
    ).toBe(201);
  return product;
}

async function stockShop(api) {
  const tee = await addProduct(
    api,
    { name: 'Café tee' },
    { sku: 'TEE-1', stock: 5, options: { Colour: 'Black' } },
    { sku: 'TEE-2', stock: 6, options: { Colour: 'White' } },
    { sku: 'TEE-3', stock: 0, options: { Colour: 'Red' }, enabled: false },
  );
  await addProduct(api, { name: 'Кружка', sku: '100%', stock: -1, status: 'draft' });
  await addProduct(api, { name: 'Ebook', sku: 'PDF' });
  await addProduct(api, { name: 'Old', sku: 'OLD', stock: 0, status: 'archived' });
  await api.delete(`/products/${(await addProduct(api, { name: 'Gone', sku: 'GONE', stock: 1 })).id}`);
  return tee;
}

const listed = async (api, path) => namesOf((await api.get(path)).body.data);

test('stock levels are searched by name, SKU and option, and filtered by low stock', async ({ api }) => {
  const tee = await stockShop(api);
  const levels = (query) => listed(api, `/stock-levels?${encodeURI(query)}`);
  const [black, white, red] = ['Black', 'White', 'Red'].map((colour) => `Café tee (${colour})`);

  expect(await levels('')).toEqual([black, white, red, 'Кружка', 'Ebook', 'Old']);
  expect(await levels('filter[search]=CAFE whi')).toEqual([white]);
  expect(await levels('filter[search]=ee-3')).toEqual([red]);
  expect(await levels('filter[search]=КРУЖ')).toEqual(['Кружка']);
  expect(await levels('filter[search]=%')).toEqual(['Кружка']);
  expect(await levels('filter[search]=colour')).toEqual([]);
  expect(await levels('filter[lowStock]=true&sort=stock')).toEqual(['Кружка', black]);
  expect(await levels('filter[lowStock]=false')).toEqual([white, red, 'Ebook', 'Old']);

  const { data, meta } = (await api.get(`/stock-levels?filter[product]=${tee.id}&page[size]=1`)).body;
  expect(meta.total).toBe(3);
  const { body } = await api.get(`/stock-levels/${data[0].id}?include=variant`);
  expect(body.data.attributes).toEqual({ name: black, sku: 'TEE-1', stock: 5 });
  expect(body.included).toMatchObject([{ type: 'variants', id: data[0].id }]);
});

test('the threshold is a setting', async ({ start }) => {
  const api = clientOf((await start({ config: { settings: { inventory: { lowStock: 0 } } } })).as('admin'));
  await stockShop(api);

  expect(await listed(api, '/stock-levels?filter[lowStock]=true')).toEqual(['Кружка']);
});

test("staff get a product's total stock, and the public does not", async ({ app, api }) => {
  await stockShop(api);
  const totals = async (client) => (await client.get('/products')).body.data.map((one) => one.attributes.totalStock);

  expect(await totals(api)).toEqual([11, -1, null, 0]);
  expect(await totals(clientOf(app.as('anonymous')))).toEqual([undefined, undefined]);
});
