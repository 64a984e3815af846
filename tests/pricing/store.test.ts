import { expect, test } from 'vitest';
import { shelfline } from '../support/processes.ts';
import { runSql, scratchDatabase, scratchFolder } from '../support/scratch.ts';
import { shopSellingIn } from './shop.ts';

async function storeWith(prices) {
  const database = scratchDatabase();
  const open = (currencies) => shopSellingIn(currencies, { config: { database } });
  const shop = await open(['EUR', 'JPY']);
  const { variant } = await shop.stock('Mug', { sku: 'mug', price: 10, prices });
  await shop.app.close();
  return { database, open, variant };
}

test('a currency that is taken out of the settings is hidden, and keeps its prices', async () => {
  const { open, variant } = await storeWith({ EUR: { price: 9 }, JPY: { price: 1500 } });
  const without = await open(['EUR']);
  expect(await without.pricesOf(variant)).toEqual({ EUR: { price: '9.00' } });
  expect((await without.read('products?currency=JPY')).status).toBe(400);
  expect((await without.change(variant, { prices: null })).status).toBe(200);
  await without.app.close();
  expect(await (await open(['EUR', 'JPY'])).pricesOf(variant)).toEqual({ JPY: { price: '1500' } });
});

test('a currency keeps the decimals with which its prices were stored', async () => {
  const { open, database, variant } = await storeWith({ JPY: { price: 1500 } });
  // As a version of Node that gave the yen two decimals would have left it.
  await runSql(database, 'update pricing_currencies set decimals = 2');
  await runSql(database, 'update pricing_prices set price = 150050');
  const shop = await open(['JPY']);
  expect(await shop.pricesOf(variant)).toEqual({ JPY: { price: '1500.50' } });
  expect((await shop.read('products?currency=JPY')).body.data[0].attributes.price).toBe('1500.50');
});

test('the command line fills a currency', async () => {
  const { database, open, variant } = await storeWith({});
  const env = { SHELFLINE_DATABASE: database, SHELFLINE_CURRENCIES: 'eur, jpy' };
  const { stdout } = await shelfline(['prices', 'fill', 'EUR', '--rate', '0.92', '--ending', '.99'], {
    cwd: scratchFolder(),
    env,
  });
  expect(stdout).toMatch(/Mug +mug +10\.00 +- -> 8\.99.*\nAdded: 1, replaced: 0/);
  expect(await (await open(['EUR'])).pricesOf(variant)).toEqual({ EUR: { price: '8.99' } });
}, 30_000);
