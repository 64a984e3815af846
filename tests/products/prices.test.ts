import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from 'shelfline';
import {
  DeleteVariant,
  GetCurrency,
  GetProductsByIds,
  ListProducts,
  ListVariants,
  ProductUpdated,
  RestoreVariant,
  UpdateProduct,
  VariantDeleted,
  VariantRestored,
  VariantUpdated,
} from 'shelfline/contracts';
import { productFactory, variantFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { api, namesAt, patch, pointersOf, post, read } from './requests.ts';

test.for([
  ['USD', 19.9, '19.90'],
  ['USD', '19.900', '19.90'],
  ['USD', 0.07, '0.07'],
  ['USD', 1.15, '1.15'],
  ['USD', 0, '0.00'],
  ['JPY', '1500.00', '1500'],
  ['KWD', '1.005', '1.005'],
  ['KWD', '99999999999.999', '99999999999.999'],
])('in %s, %s is %s', async ([currency, price, shown], { start }) => {
  const app = await start({ config: { settings: { products: { currency } } } });
  const { id } = await app.create(productFactory, { price });

  expect((await read(app, `/products/${id}`)).data.attributes).toMatchObject({ price: shown, currency });
});

test.for([
  ['USD', 19.999],
  ['USD', 0.1 + 0.2],
  ['JPY', '1.5'],
  ['KWD', '1.0005'],
  ['USD', -1],
  ['USD', '1,50'],
])('in %s, %s is refused together with the other problems', async ([currency, price], { start }) => {
  const app = await start({ config: { settings: { products: { currency } } } });

  const response = await post(app, 'products', { name: '', price });

  expect(response.status).toBe(422);
  expect(pointersOf(response)).toEqual(['/data/attributes/name', '/data/attributes/price']);
});

test('a currency that does not exist is refused', async ({ start }) => {
  await expect(start({ config: { settings: { products: { currency: 'ABC' } } } })).rejects.toThrow(
    /SHELFLINE_CURRENCY/,
  );
});

test('a store keeps the currency that it was first opened with', async ({ onTestFinished }) => {
  const folder = await mkdtemp(join(tmpdir(), 'shelfline-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const open = (currency) =>
    createApp({ database: join(folder, 'shop.db'), logLevel: 'silent', settings: { products: { currency } } });
  await (await open('EUR')).close();

  await expect(open('JPY')).rejects.toThrow(/prices are in EUR, but SHELFLINE_CURRENCY is JPY/);

  const unset = await open(undefined);
  expect(await unset.query(GetCurrency, {})).toEqual({ code: 'EUR', decimals: 2 });
  await unset.close();
  await expect(open('USD')).rejects.toThrow(/prices are in EUR/);

  const again = await open('eur');
  expect(await again.query(GetCurrency, {})).toEqual({ code: 'EUR', decimals: 2 });
  await again.close();
});

test('price, sku and stock make and then change the single variant', async ({ app }) => {
  const { id } = await app.create(productFactory, { price: null });
  expect((await app.query(ListVariants, {})).total).toBe(0);

  await app.command(UpdateProduct, { id, price: 5, sku: 'A-1', stock: 3 });
  await app.command(UpdateProduct, { id, price: 6 });

  expect((await app.query(ListVariants, {})).items).toMatchObject([{ price: '6.00', sku: 'A-1', stock: 3 }]);
});

test('with several variants, only the same price may be sent back', async ({ app }) => {
  const { id } = await app.create(productFactory, { price: 9 });
  await app.create(variantFactory, { productId: id, price: 10 });

  expect((await patch(app, 'products', id, { name: 'Renamed', price: '9.0' })).status).toBe(200);
  for (const field of ['price', 'sku', 'stock']) {
    const response = await patch(app, 'products', id, { name: 'Lost', [field]: field === 'sku' ? 'A' : 8 });
    expect([response.status, pointersOf(response)]).toEqual([422, [`/data/attributes/${field}`]]);
  }
  expect(await namesAt(app, '/products')).toEqual(['Renamed']);
});

test('price and options follow the live variants', async ({ app }) => {
  const { id } = await app.create(productFactory, { price: null });
  const current = async () => (await app.query(GetProductsByIds, { ids: [id] }))[0];
  const red = await app.create(variantFactory, { productId: id, price: 9, options: { Size: 'S', Color: 'Red' } });
  await app.create(variantFactory, { productId: id, price: 10, options: { Size: 'S', Color: 'Blue' } });
  const both = {
    price: '9.00',
    options: [
      { name: 'Size', values: ['S'] },
      { name: 'Color', values: ['Red', 'Blue'] },
    ],
  };
  expect(await current()).toMatchObject(both);

  await app.command(DeleteVariant, { id: red.id });
  expect(await current()).toMatchObject({ price: '10.00', options: [{ values: ['S'] }, { values: ['Blue'] }] });
  expect(app.published(ProductUpdated).at(-1)?.changes.price).toEqual({ from: '9.00', to: '10.00' });
  expect((await app.query(ListVariants, { deleted: true })).items).toMatchObject([{ id: red.id }]);

  await app.command(RestoreVariant, { id: red.id });
  expect(await current()).toMatchObject(both);
  expect([app.published(VariantDeleted), app.published(VariantRestored)]).toMatchObject([
    [{ id: red.id }],
    [{ id: red.id }],
  ]);
});

test('a change of stock touches the product, and updates only its availability', async ({ app }) => {
  const product = await app.create(productFactory);
  const [variant] = (await read(app, '/variants')).data;

  await patch(app, 'variants', variant.id, { stock: 0 });

  expect((await read(app, `/products/${product.id}`)).data.attributes.updatedAt > product.updatedAt).toBe(true);
  expect(app.published(ProductUpdated).map(({ changes }) => changes)).toEqual([
    { available: { from: true, to: false } },
  ]);
  expect(app.published(VariantUpdated)).toMatchObject([{ changes: { stock: { from: null, to: 0 } } }]);
  expect(await namesAt(app, '/products?filter[inStock]=true')).toEqual([]);
});

test('a variant that moves reprices both products', async ({ app }) => {
  const from = await app.create(productFactory, { price: 1 });
  const to = await app.create(productFactory, { price: 2 });
  const [{ id }] = (await read(app, `/products/${from.id}/variants`)).data;

  const response = await app.http.post(`${api}/products/${to.id}/relationships/variants`, {
    data: [{ type: 'variants', id }],
  });

  expect(response.status).toBe(204);
  expect((await app.query(ListProducts, {})).items.map(({ price }) => price)).toEqual([null, '1.00']);
});
