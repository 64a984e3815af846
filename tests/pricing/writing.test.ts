import { expect, test } from 'vitest';
import { shopSellingIn } from './shop.ts';

const [may, june] = ['2031-05-01T00:00:00.000Z', '2031-06-01T00:00:00.000Z'];
const problemsOf = ({ body }) => body.errors.map(({ source, detail }) => [source.pointer.slice(24), detail]);

test('the currencies are offered with the store’s own first, in any case and once each', async () => {
  const { app } = await shopSellingIn(['jpy', 'USD', 'eur', 'JPY']);
  expect((await app.http.get('/api/v1')).body.meta.perspectives.currency).toEqual(['USD', 'JPY', 'EUR']);
});

test('writing one currency or field leaves the others alone, and null removes one', async () => {
  const { stock, change, pricesOf } = await shopSellingIn();
  const { variant } = await stock('Mug', {
    prices: { EUR: { price: 9.5, compareAtPrice: '12' }, jpy: { price: 1500 } },
  });
  const after = async (prices) => (await change(variant, { prices })).body.data.attributes.prices;
  const EUR = { price: '9.50', compareAtPrice: '12.00' };
  expect(await pricesOf(variant)).toEqual({ EUR, JPY: { price: '1500' } });

  await after({ JPY: { sale: { price: 0, startsAt: may } } });
  expect(await after({ JPY: { sale: { endsAt: june } } })).toEqual({
    EUR,
    JPY: { price: '1500', sale: { price: '0', startsAt: may, endsAt: june } },
  });
  expect(await after({ JPY: { sale: { price: null } } })).toEqual({ EUR, JPY: { price: '1500' } });
  expect(await after({ EUR: { compareAtPrice: null }, JPY: null })).toEqual({ EUR: { price: '9.50' } });
  expect(await after(null)).toEqual({});
});

test('a refused price names its field, and nothing is written', async () => {
  const { stock, change, pricesOf } = await shopSellingIn();
  const prices = { JPY: { price: '1500', sale: { price: '900', startsAt: june } } };
  const { variant } = await stock('Mug', { prices });
  const refused = async (prices) => problemsOf(await change(variant, { prices }));

  expect(await refused({ EUR: { price: '1.005' }, JPY: { sale: { price: 1.5 } }, USD: { price: 1 } })).toEqual([
    ['EUR/price', 'Must have at most 2 decimals in EUR'],
    ['JPY/sale/price', 'Must have no decimals in JPY'],
    ['USD', "Must be one of the shop's other currencies: EUR, JPY"],
  ]);
  expect(await refused({ EUR: { price: 5, sale: { endsAt: may } }, JPY: { sale: { endsAt: may } } })).toEqual([
    ['EUR/sale/price', 'A sale needs a price'],
    ['JPY/sale/endsAt', 'A sale must end after it starts'],
  ]);
  expect(await pricesOf(variant)).toEqual(prices);
});

test('the public does not get the attribute', async () => {
  const { stock, read } = await shopSellingIn();
  const { variant } = await stock('Mug', { prices: { EUR: { price: 9 } } });
  expect((await read(`variants/${variant.id}`)).body.data.attributes).not.toHaveProperty('prices');
});
