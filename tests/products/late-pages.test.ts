import { CreateProduct, ListProducts, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { Store } from '../../src/kernel/database/store.ts';
import { scratchDatabase } from '../support/scratch.ts';

// The pages past the middle of a long list are read from its end.

const count = 530;
const products = Array.from({ length: count }, (_, n) => ({
  name: `Lamp ${(n * 7) % 40}`,
  variants: n % 5 === 0 ? [] : [{ price: (n * 11) % 30 }],
}));
const idsAt = async (app, number, sort = []) =>
  (await app.query(ListProducts, { sort, page: { number, size: 100 } })).items.map(({ id }) => id);

test('all pages together are in order, with ties by id and no price last, and then there are none', async ({ app }) => {
  const saved = await app.command(SaveProducts, { products });
  const rows = saved.map(({ id }, n) => ({ id, name: products[n].name, price: products[n].variants[0]?.price }));
  const compare = (a, b) => (a < b ? -1 : Number(a > b));

  for (const sort of [['name'], ['-name'], ['price'], ['-price'], ['price', '-name']]) {
    const by = (key, a, b, field = key.replace('-', '')) =>
      compare(a[field] === undefined, b[field] === undefined) ||
      compare(a[field], b[field]) * (key[0] === '-' ? -1 : 1);
    const expected = rows.toSorted(
      (a, b) => sort.map((key) => by(key, a, b)).find(Boolean) ?? by(sort.at(-1), a, b, 'id'),
    );
    const pages = [];
    for (let number = 1; number <= 8; number++) pages.push(await idsAt(app, number, sort));

    expect(pages.map(({ length }) => length)).toEqual([100, 100, 100, 100, 100, 30, 0, 0]);
    expect(pages.flat(), sort.join()).toEqual(expected.map(({ id }) => id));
  }
});

test('a product that is added while a late page is read does not move that page', async ({ start }) => {
  const config = { database: scratchDatabase() };
  const [reader, writer] = [await start({ config }), await start({ config })];
  const saved = await writer.command(SaveProducts, { products });
  const { select } = Store.prototype;
  const spy = vi.spyOn(Store.prototype, 'select').mockImplementationOnce(async function (...args) {
    await writer.command(CreateProduct, { name: 'Between the count and the page' });
    return select.apply(this, args);
  });
  onTestFinished(() => spy.mockRestore());

  expect(await idsAt(reader, 5)).toEqual(saved.slice(400, 500).map(({ id }) => id));
  expect(await reader.query(ListProducts, {})).toMatchObject({ total: count + 1 });
});
