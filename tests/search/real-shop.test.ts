import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ImportFile, ListProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

const folder = process.env.SHELFLINE_REAL_DATA;

test.skipIf(!folder)("Shopify's fashion shop can be browsed and searched", async ({ app }) => {
  await app.command(ImportFile, { file: { open: () => [readFileSync(join(folder, 'shopify/fashion.csv'))] } });
  const list = (input) => app.as('anonymous').query(ListProducts, input);
  const totalOf = async (input) => (await list(input)).total;
  const option = { color: 'black', size: 'medium' };

  expect(await totalOf({ brand: 'Marsell,Lilith' })).toBe(67);
  expect([await totalOf({ option }), await totalOf({ option, inStock: true })]).toEqual([108, 77]);
  expect(await totalOf({ q: 'shirts', search: 'shirt' })).toBeGreaterThan(120);
  expect(await list({ q: 'jaket' })).toMatchObject({
    total: await totalOf({ q: 'jacket' }),
    search: { correction: 'jacket' },
  });
  const { items } = await list({ q: 'leather jackets for women', page: { size: 3 } });
  expect(items.map(({ name }) => name)).toEqual(Array(3).fill(expect.stringMatching(/jacket|coat|bomber/i)));
});
