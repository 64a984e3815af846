import fc from 'fast-check';
import {
  ChangeProductStatus,
  CountProductsOfCategories,
  CreateCategory,
  CreateProduct,
  DeleteCategory,
  DeleteProduct,
  EnsureCategoryPaths,
  GetProductsByCategoryId,
  ListProducts,
  RestoreCategory,
  RestoreProduct,
  SaveProducts,
  UpdateCategory,
  UpdateProduct,
} from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchSqlite } from '../support/scratch.ts';

const page = { size: 100 };
const paths = [['Home', 'Lamps', 'Desk'], ['Home', 'Rugs'], ['Garden']];

test('each kept total is the length of its list, whatever is written and however the clock moves', async ({ app }) => {
  const { createdIds: categoryIds } = await app.command(EnsureCategoryPaths, { paths });
  const ids = (await app.createMany(productFactory, 6, { price: 5 })).map(({ id }) => id);
  const later = (hours) => new Date(app.clock.now().getTime() + hours * 3_600_000).toISOString();
  const steps = {
    change: ({ id, status, hours }) => app.command(ChangeProductStatus, { id, status, publishedAt: later(hours) }),
    regroup: ({ id, groups }) => app.command(UpdateProduct, { id, ...groups }),
    restock: ({ id, hours }) => app.command(UpdateProduct, { id, stock: hours }),
    save: ({ id, status, groups, hours }) =>
      app.command(SaveProducts, {
        products: [
          { id, status, ...groups },
          { name: 'New', status, publishedAt: later(hours), ...groups },
        ],
      }),
    delete: ({ id }) => app.command(DeleteProduct, { id }),
    restore: ({ id }) => app.command(RestoreProduct, { id }),
    move: ({ category, parentId }) => app.command(UpdateCategory, { id: category, parentId }),
    dropCategory: ({ category }) => app.command(DeleteCategory, { id: category }),
    restoreCategory: ({ category }) => app.command(RestoreCategory, { id: category }),
    deliver: () => app.drain(),
    wait: async ({ hours }) => app.clock.advance({ hours }),
  };
  const step = fc.record({
    kind: fc.constantFrom('change', 'restoreCategory', ...Object.keys(steps)),
    id: fc.constantFrom(...ids),
    status: fc.constantFrom('draft', 'published', 'published', 'published', 'archived', 'deleted'),
    hours: fc.nat(2),
    groups: fc.record({
      brand: fc.constantFrom('Acme', 'ACME', 'Børge', null),
      tags: fc.subarray(['Sale', 'sale', 'Éco']),
      categoryIds: fc.subarray(categoryIds, { maxLength: 2 }),
    }),
    category: fc.constantFrom(...categoryIds),
    parentId: fc.constantFrom(null, ...categoryIds),
    standing: fc.record({ inStock: fc.boolean(), status: fc.constantFrom('active', 'draft') }, { requiredKeys: [] }),
  });
  const totals = new Set();

  for (const taken of fc.sample(step, { seed: 12, numRuns: 150 })) {
    await steps[taken.kind](taken).catch((error) => expect(error.name).toBe('Failure'));
    for (const reader of [app.as('anonymous'), app.as('viewer')]) {
      for (const group of [{}, { brand: 'acme' }, { tag: 'SALE' }, { category: 'home' }]) {
        const { items, total } = await reader.query(ListProducts, { ...group, ...taken.standing, page });
        expect(total).toBe(items.length);
        totals.add(total);
      }
      const counts = await reader.query(CountProductsOfCategories, { ids: categoryIds });
      for (const categoryId of categoryIds) {
        const { items, total } = await reader.query(GetProductsByCategoryId, { categoryId, page });
        expect([total, counts[categoryId]]).toEqual([items.length, items.length]);
      }
    }
  }
  expect(totals.size).toBeGreaterThan(8);
});

test('after a move, counts are right at once, and take no counting once its event is delivered', async ({ app }) => {
  const [home, garden, lamps] = (await app.command(EnsureCategoryPaths, { paths })).createdIds;
  await app.create(productFactory.published(), { categoryIds: [lamps] });
  async function read() {
    let counts;
    const statements = await app.statementsOf(async () => {
      counts = await app.query(CountProductsOfCategories, { ids: [home, garden] });
    });
    return [counts[home], counts[garden], statements.some(({ text }) => text.includes('product_categories'))];
  }

  await app.command(CreateCategory, { name: 'Floor', parentId: lamps });
  expect(await read()).toEqual([1, 0, false]);
  await app.command(UpdateCategory, { id: lamps, parentId: garden });
  expect(await read()).toEqual([0, 1, true]);
  await app.drain();
  expect(await read()).toEqual([0, 1, false]);
});

test('counts follow a tree that was rearranged while products were disabled', async ({ start }) => {
  const database = scratchSqlite();
  const before = await start({ config: { database } });
  const [home, garden, lamps, rugs, desk] = (await before.command(EnsureCategoryPaths, { paths })).createdIds;
  for (const id of [desk, rugs]) await before.create(productFactory, { categoryIds: [id] });
  const without = await start({ config: { database, disable: ['products', 'transfer', 'reminders'] } });
  await without.command(UpdateCategory, { id: lamps, parentId: garden });
  await without.command(DeleteCategory, { id: rugs });

  const after = await start({ config: { database } });
  const counts = () => after.query(CountProductsOfCategories, { ids: [home, garden] });

  expect(await counts()).toEqual({ [home]: 0, [garden]: 1 });
  await after.command(CreateProduct, { name: 'Hose', categoryIds: [garden] });
  expect(await counts()).toEqual({ [home]: 0, [garden]: 2 });
});
