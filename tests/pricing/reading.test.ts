import { SetPrices, UpdateVariant } from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { shopSellingIn } from './shop.ts';

const day = 86_400_000;
const valuesOf = ({ body }, field = 'name') => body.data.map(({ attributes }) => attributes[field]);
const yen = (sku, dollars, JPY, more = {}) => ({ sku, price: dollars, prices: { JPY }, ...more });

/** In yen the order is the reverse of that in dollars, and the cap has no price. */
async function stocked(options = {}) {
  const shop = await shopSellingIn(undefined, options);
  const inDays = (days) => new Date(shop.app.clock.now().getTime() + days * day).toISOString();
  const sale = { price: '500', startsAt: inDays(1), endsAt: inDays(2) };
  const cap = await shop.stock('Cap', { sku: 'cap', price: 1, compareAtPrice: 2, sale: { price: '0.50' } });
  const mug = await shop.stock(
    'Mug',
    yen('mug-s', 10, { price: 3000, compareAtPrice: 3500, sale }),
    yen('mug-l', 12, { price: 4000 }),
    yen('mug-off', 11, { price: 1 }, { enabled: false }),
  );
  const pot = await shop.stock('Pot', yen('pot', 30, { price: 2000 }));
  const passDays = (days) => shop.app.clock.advance({ days });
  return { ...shop, cap, mug, pot, sale, passDays };
}

test('products and variants read in the currency, with sales by the clock', async () => {
  const { read, sale, passDays } = await stocked();
  const mug = async () => {
    const { data, included } = (await read('products/by-slug/mug?currency=jpy&include=variants')).body;
    return [data.attributes, included[0].attributes];
  };
  expect(await mug()).toMatchObject([
    { price: '3000', maxPrice: '4000', currency: 'JPY' },
    { price: '3000', regularPrice: '3000', compareAtPrice: '3500', sale },
  ]);
  passDays(1);
  expect(await mug()).toMatchObject([{ price: '500' }, { price: '500', regularPrice: '3000', compareAtPrice: '3000' }]);
  expect(valuesOf(await read('products?currency=JPY&filter[onSale]=true'))).toEqual(['Mug']);
  expect(valuesOf(await read('products?currency=JPY&sort=price'))).toEqual(['Mug', 'Pot', 'Cap']);
  passDays(1);
  expect(await mug()).toMatchObject([{ price: '3000' }, { price: '3000' }]);
  expect(valuesOf(await read('products?currency=USD'), 'price')).toEqual(['0.50', '10.00', '30.00']);
});

test('without a price in the currency a record has none, sorts last and matches no price filter', async () => {
  const { read } = await stocked();
  const { data, included } = (await read('products/by-slug/cap?currency=JPY&include=variants')).body;
  expect(data.attributes).toMatchObject({ price: null, maxPrice: null, currency: 'JPY' });
  expect(included[0].attributes).toMatchObject({ price: null, regularPrice: null, compareAtPrice: null, sale: null });

  const names = async (query) => valuesOf(await read(`products?currency=JPY&${query}`));
  expect(await names('sort=price')).toEqual(['Pot', 'Mug', 'Cap']);
  expect(await names('sort=-price')).toEqual(['Mug', 'Pot', 'Cap']);
  expect(await names('filter[minPrice]=0')).toEqual(['Mug', 'Pot']);
  expect(await names('filter[maxPrice]=2999')).toEqual(['Pot']);
  expect(await names('filter[minVariantPrice]=3001')).toEqual(['Mug']);
  expect(await names('filter[maxVariantPrice]=10')).toEqual([]);
  expect(await names('filter[onSale]=false')).toEqual(['Cap', 'Mug', 'Pot']);
});

test('facets and suggestions are in the currency', async () => {
  const { read } = await stocked();
  expect((await read('products?currency=JPY&withFacets=true&filter[maxPrice]=9000')).body.meta.facets).toMatchObject({
    price: { min: '2000', max: '3000' },
    variantPrice: { min: '2000', max: '4000' },
    onSale: 0,
  });
  expect(valuesOf(await read('products/suggestions?filter[q]=mug&currency=JPY'), 'price')).toEqual(['3000']);
});

test('a price filter has the decimals of the reader’s currency', async () => {
  const { read } = await shopSellingIn(['JPY', 'KWD']);
  expect((await read('products?currency=KWD&filter[minPrice]=1.005')).status).toBe(200);
  expect((await read('products?currency=JPY&filter[minPrice]=1.5')).body.errors).toMatchObject([
    { detail: 'filter[minPrice]: Must have no decimals in JPY', source: { parameter: 'filter[minPrice]' } },
  ]);
});

test('lists follow a changed price, and a variant that moves', async () => {
  const { app, read, change, cap, mug, pot } = await stocked();
  const sorted = async () => valuesOf(await read('products?currency=JPY&sort=price'), 'price');
  expect(await sorted()).toEqual(['2000', '3000', null]);
  await change(pot.variant, { prices: { JPY: { price: 5000 } } });
  expect(await sorted()).toEqual(['3000', '5000', null]);
  await app.command(UpdateVariant, { id: mug.variant.id, productId: cap.product.id });
  await app.command(SetPrices, { id: pot.variant.id, value: { JPY: { price: 7 } } });
  expect(await sorted()).toEqual(['7', '3000', '4000']);
});

test('variants sort by their price in the currency, by page and by cursor', async () => {
  const { app, read, change, mug, pot, passDays } = await stocked();
  const skus = async (query, get = read) => valuesOf(await get(`variants?currency=JPY&${query}`), 'sku');
  const asStaff = (path) => app.http.get(`/api/v1/${path}`);
  expect(await skus('sort=-price')).toEqual(['mug-l', 'mug-s', 'pot', 'cap']);
  expect(await skus('sort=price', asStaff)).toEqual(['mug-off', 'pot', 'mug-s', 'mug-l', 'cap']);
  expect(await skus('sort=-position,price')).toEqual(['mug-l', 'pot', 'mug-s', 'cap']);

  const walked = [];
  for (let path = 'variants?currency=JPY&sort=price&page[size]=1&page[after]='; path; ) {
    const page = await read(path);
    walked.push(...valuesOf(page, 'price'));
    expect(page.body.meta.total).toBe(4);
    path = page.body.links.next?.split('/api/v1/')[1];
  }
  expect(walked).toEqual(['2000', '3000', '4000', null]);

  passDays(1);
  expect(await skus('sort=price')).toEqual(['mug-s', 'pot', 'mug-l', 'cap']);
  await change(mug.product, { listed: false });
  expect((await read('variants?currency=JPY&sort=price')).body.meta.total).toBe(2);
  expect(await skus(`sort=-price&filter[product]=${mug.product.id}`)).toEqual(['mug-l', 'mug-s']);
  await app.http.delete(`/api/v1/variants/${pot.variant.id}`);
  await app.http.delete(`/api/v1/products/${mug.product.id}`);
  expect(await skus('sort=price', asStaff)).toEqual(['cap']);
  expect(await skus('sort=price&filter[deleted]=true', asStaff)).toEqual(['pot']);
});

test('a sale reaches the change feed when it starts and when it ends', async () => {
  const { app, mug, passDays } = await stocked();
  let since = 'now';
  async function news() {
    await app.runJobs();
    const { body } = await app.http.get(`/api/v1/changes?since=${since}`);
    since = body.meta.cursor;
    return body.data.map(({ attributes }) => attributes.recordId);
  }
  await news();
  for (const expected of [[mug.product.id, mug.variant.id], [mug.product.id, mug.variant.id], []]) {
    passDays(1);
    expect(await news()).toEqual(expected);
  }
});
