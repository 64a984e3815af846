import { ListProducts, UpdateProduct } from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { Store } from '../../src/kernel/database/store.ts';
import { scratchDatabase } from '../support/scratch.ts';

// What can happen while a search is being ranked.

const search = (app) => app.as('anonymous').query(ListProducts, { search: 'lamp' });

function afterRanking(work) {
  const { all } = Store.prototype;
  const spy = vi.spyOn(Store.prototype, 'all').mockImplementation(async function (statement, options) {
    const rows = await all.call(this, statement, options);
    if (options?.aside) {
      spy.mockRestore();
      await work();
    }
    return rows;
  });
  onTestFinished(() => spy.mockRestore());
}

test('the same search, asked many times at once, is ranked once', async ({ start }) => {
  const app = await start({ config: { database: scratchDatabase() } });
  const lamp = await app.create(productFactory.published(), { name: 'Lamp' });
  let pages;

  const statements = await app.statementsOf(async () => {
    pages = await Promise.all(Array.from({ length: 5 }, () => search(app)));
  });

  expect(pages.map(({ items }) => items[0].id)).toEqual(Array(5).fill(lamp.id));
  expect(statements.filter(({ text }) => text.includes('product_search'))).toHaveLength(1);
});

test('a product that is withdrawn meanwhile is not shown', async ({ start }) => {
  const config = { database: scratchDatabase() };
  const [reader, writer] = [await start({ config }), await start({ config })];
  const { id } = await writer.create(productFactory.published(), { name: 'Lamp' });
  afterRanking(() => writer.command(UpdateProduct, { id, status: 'draft', name: 'Secret lamp' }));

  expect((await search(reader)).items).toEqual([]);
});

test('a ranking that fails is not remembered', async ({ app }) => {
  await app.create(productFactory.published(), { name: 'Lamp' });
  afterRanking(() => Promise.reject(new Error('The connection broke')));

  await expect(search(app)).rejects.toThrow('The connection broke');
  expect(await search(app)).toMatchObject({ total: 1 });
});
