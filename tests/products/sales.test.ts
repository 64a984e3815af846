import { productFactory, variantFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { patch, pointersOf, read } from './requests.ts';

const sale = { price: '14.00', startsAt: '2030-02-01T00:00:00.000Z', endsAt: '2030-03-01T00:00:00.000Z' };
const times = { before: '2030-01-31T23:59:59.999Z', during: sale.startsAt, after: sale.endsAt };
const phases = Object.keys(times);
const spans = phases.flatMap((from, index) => phases.slice(index).map((to) => [from, to]));

async function onSale(app, fields = {}) {
  const { id: productId } = await app.create(productFactory.published(), { price: null, sku: null, stock: null });
  const { id } = await app.create(variantFactory, { productId, price: 20, compareAtPrice: 25, sale, ...fields });
  const variant = async () => (await read(app, `/variants/${id}`)).data.attributes;
  const product = async () => (await read(app, `/products/${productId}`)).data.attributes;
  return { id, productId, variant, product };
}

test.for([
  ['before', '20.00', '25.00'],
  ['during', '14.00', '20.00'],
  ['after', '20.00', '25.00'],
])('%s a sale the price is %s, compared with %s', async ([phase, price, compareAtPrice], { app }) => {
  const { variant, product } = await onSale(app);
  app.clock.set(times[phase]);

  expect(await variant()).toMatchObject({ price, compareAtPrice, regularPrice: '20.00', sale });
  expect(await product()).toMatchObject({ price, maxPrice: price });
});

test.for(['20.00', '21.00'])(
  'a sale at %s is no lower, and applies once the price is raised',
  async (price, { app }) => {
    const { id, variant } = await onSale(app, { sale: { price } });
    expect(await variant()).toMatchObject({ price: '20.00', compareAtPrice: '25.00' });

    await patch(app, 'variants', id, { regularPrice: 30 });
    expect(await variant()).toMatchObject({ price, compareAtPrice: '30.00' });
  },
);

test('a sale must end after it starts', async ({ app }) => {
  const { id } = await onSale(app);

  const response = await patch(app, 'variants', id, { sale: { ...sale, endsAt: sale.startsAt } });

  expect(pointersOf(response)).toEqual(['/data/attributes/sale/endsAt']);
});

const other = { ...sale, price: '12.00' };
/** What is sent of a fetched variant, and what that changes. */
const returns = {
  whole: [(fetched) => fetched, {}],
  'with another SKU': [(fetched) => ({ ...fetched, sku: 'NEW' }), { sku: 'NEW' }],
  'as its two shown prices': [({ price, compareAtPrice }) => ({ price, compareAtPrice }), {}],
  'with another price': [(fetched) => ({ ...fetched, price: 22 }), { price: '22.00' }],
  'with another regular price': [(fetched) => ({ ...fetched, regularPrice: 23 }), { price: '23.00' }],
  'with another price to compare': [(fetched) => ({ ...fetched, compareAtPrice: 40 }), { compareAtPrice: '40.00' }],
  'with another sale': [(fetched) => ({ ...fetched, sale: other }), { sale: other }],
  'without its sale': [(fetched) => ({ ...fetched, sale: null }), { sale: null }],
};

test.for(spans)('a variant fetched %s a sale can be sent back %s it', async ([from, to], { app }) => {
  for (const [way, [send, changes]] of Object.entries(returns)) {
    app.clock.set(times[from]);
    const { id, variant } = await onSale(app);
    const fetched = await variant();
    app.clock.set(times[to]);

    expect((await patch(app, 'variants', id, send(fetched))).status, way).toBe(200);

    app.clock.set(times.after);
    expect.soft(await variant(), way).toMatchObject({ price: '20.00', compareAtPrice: '25.00', sale, ...changes });
  }
});

test.for(spans)('a product fetched %s a sale can be sent back %s it', async ([from, to], { app }) => {
  for (const siblings of [0, 1]) {
    app.clock.set(times[from]);
    const { productId, variant, product } = await onSale(app);
    await app.createMany(variantFactory, siblings, { productId, price: 50 });
    const fetched = await product();
    app.clock.set(times[to]);

    expect((await patch(app, 'products', productId, { ...fetched, brand: 'Acme' })).status).toBe(200);

    app.clock.set(times.after);
    expect(await variant()).toMatchObject({ price: '20.00', compareAtPrice: '25.00', sale });
  }
});

test("a product's new price during a sale is its regular one", async ({ app }) => {
  const { productId, variant, product } = await onSale(app);
  app.clock.set(times.during);

  await patch(app, 'products', productId, { ...(await product()), price: 30 });

  expect(await variant()).toMatchObject({ price: '14.00', regularPrice: '30.00' });
});

test('once a sale is over, its price alone can be made the regular one', async ({ app }) => {
  const { id, variant } = await onSale(app);
  app.clock.set(times.after);

  await patch(app, 'variants', id, { price: 14 });

  expect(await variant()).toMatchObject({ price: '14.00', regularPrice: '14.00' });
});

test('the lowest and highest prices follow a sale among several variants', async ({ app }) => {
  const { productId, product } = await onSale(app);
  await app.create(variantFactory, { productId, price: 17 });
  expect(await product()).toMatchObject({ price: '17.00', maxPrice: '20.00' });

  app.clock.set(times.during);
  expect(await product()).toMatchObject({ price: '14.00', maxPrice: '17.00' });
});
