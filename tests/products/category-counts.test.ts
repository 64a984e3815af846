import {
  CountProductsOfCategories,
  CreateProduct,
  DeleteCategory,
  EnsureCategoryPaths,
  UpdateCategory,
} from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchSqlite } from '../support/scratch.ts';

const paths = [['Home', 'Lamps', 'Desk'], ['Home', 'Rugs'], ['Garden']];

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
