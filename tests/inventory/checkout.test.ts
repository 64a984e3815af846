import { expect, test } from 'vitest';
import { isPostgres, scratchDatabase } from '../support/scratch.ts';
import { shopOn } from '../support/shop.ts';

const countOf = (answers) =>
  Object.fromEntries([...Map.groupBy(answers, ({ status }) => status)].map(([status, all]) => [status, all.length]));

test('of forty concurrent purchases of ten items ten succeed, and of forty twins one', async () => {
  const shop = shopOn(scratchDatabase());
  const servers = [await shop.serve(), ...(isPostgres(shop.database) ? [await shop.serve()] : [])];
  const [first] = servers;
  const stockOf = async (sku) => (await first.get(`variants?filter[sku]=${sku}`)).body.data[0].attributes.stock;
  async function rush(sku, referenceAt) {
    await first.create('products', { name: sku, sku, stock: 10 });
    return Promise.all(
      Array.from({ length: 40 }, (_, at) => {
        const attributes = { reference: referenceAt(at), reason: 'sale', lines: [{ sku, delta: -1 }] };
        const body = JSON.stringify({ data: { type: 'stockAdjustments', attributes } });
        return servers[at % servers.length].send('POST', 'stock-adjustments', body);
      }),
    );
  }

  const purchases = await rush('LAMP', (at) => `order-${at}`);
  expect(countOf(purchases)).toEqual({ 201: 10, 409: 30 });
  const left = purchases.flatMap(({ body }) => body.data?.attributes.lines[0].stock ?? []);
  expect(left.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect([await stockOf('LAMP'), await first.total('stock-adjustments')]).toEqual([0, 10]);

  const twins = await rush('RUG', () => 'one-order');
  expect(countOf(twins)).toEqual({ 201: 1, 200: 39 });
  expect(new Set(twins.map(({ body }) => body.data.id)).size).toBe(1);
  expect(await stockOf('RUG')).toBe(9);
});
