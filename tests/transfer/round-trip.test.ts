import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { CreateCategory, SaveProducts } from 'shelfline/contracts';
import { createTestApp, test } from 'shelfline/testing';
import { expect } from 'vitest';
import { contents, exported, rowsOf, workbook } from './exports.ts';
import { importing } from './files.ts';

async function expectRoundTrip(first, second) {
  const { text, omissions } = await exported(first);
  expect(omissions).toEqual([]);
  const runnable = rowsOf(text).flatMap(({ stock, ...cells }) =>
    Object.values(cells).filter((cell) => /^[=+\-@\t\r]/.test(cell)),
  );
  expect(runnable).toEqual([]);

  second.clock.advance({ hours: 5 });
  expect((await importing(second, text)).errors).toEqual([]);
  expect(await contents(second)).toEqual(await contents(first));
  expect((await exported(second)).text).toBe(text);

  const events = first.events.length;
  const none = { created: 0, updated: 0 };
  expect(await importing(first, text)).toMatchObject({ errors: [], products: none, variants: none, categories: none });
  const again = await importing(first, await workbook(first));
  expect(again).toMatchObject({ errors: [], products: none, variants: none, categories: none });
  expect(again.warnings.filter(({ message }) => message.includes('since the export'))).toEqual([]);
  expect(first.events.length).toBe(events);
}

async function expectShopifyReadsBack(first, second) {
  const { products } = await contents(first);
  if (products.length === 0) return;
  expect((await importing(second, (await exported(first, 'shopify')).text)).errors).toEqual([]);
  const kept = ({ slug, name, brand, variants }, index) => ({
    ...{ slug, name, brand },
    // Shopify has no disabled variants, and no sales beside the present price.
    variants: variants
      .slice(0, products[index].variants.every(({ enabled }) => enabled) ? products[index].variants.length : 0)
      .map(({ sku, barcode, price, compareAtPrice, stock, backorder, weightGrams }) => ({
        ...{ sku, barcode, price, compareAtPrice },
        ...{ stock, backorder, weightGrams },
      })),
  });
  expect((await contents(second)).products.map(kept)).toEqual(products.map(kept));
}

// On PostgreSQL, real-files.test.ts imports the real files, and the round trip is of the generated catalogs below.
const folder = process.env.SHELFLINE_TEST_POSTGRES ? undefined : process.env.SHELFLINE_REAL_DATA;
const files = folder ? globSync('{woocommerce,shopify,taxonomy}/*.{csv,txt}', { cwd: folder }) : ['a real file'];

test.skipIf(!folder).for(files)('%s survives a round trip', { timeout: 120_000 }, async (file, { app, start }) => {
  expect((await importing(app, readFileSync(join(folder, file)))).errors).toEqual([]);

  await expectRoundTrip(app, await start());
  await expectShopifyReadsBack(app, await start());
});

const pieces = [
  '"',
  "'",
  ',',
  ';',
  '\\',
  '\\,',
  '\\n',
  '>',
  ' > ',
  ':',
  '|',
  '\n',
  '\r',
  '\r\n',
  '\u2028',
  '\u0085',
  '\t',
  ' ',
  '=1+1',
  '+',
  '-',
  '@',
  '007',
  '1e5',
  ' [2]',
  'a',
  'é',
  'e\u0301',
  '茶',
  '😀',
  '&amp;',
  '<b>',
  'x.jpg',
  'https:',
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
const oneLine = text.map((value) => value.replace(/[\p{Cc}\u2028]/gu, ''));
const line = oneLine.filter((value) => value.trim());
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const few = (arbitrary, maxLength = 3) => fc.array(arbitrary, { maxLength });
const pairsOf = (value) => few(fc.tuple(line, value), 5).map(Object.fromEntries);
const price = maybe(fc.constantFrom('0', '1.8', '19.999', '1800', '12345678901.5'));
const slug = fc.option(fc.constantFrom('007', '-a', 'a', 'a-2', '茶', '1e5'), { nil: undefined });
const blank = { sku: null, barcode: null, regularPrice: null, stock: null, options: {} };
const image = fc.record({ url: text.map((rest) => `https://shop.test/${rest}`), alt: maybe(text) });
const seo = fc.record({ title: maybe(text), description: maybe(text) });
const [past, recent, future, far] = [
  '2001-02-03T00:00:00.000Z',
  '2002-02-03T23:59:59.999Z',
  '2998-01-01T00:00:00.000Z',
  '2999-01-01T04:05:06.789Z',
];
const periods = [
  [null, null],
  [past, null],
  [null, far],
  [past, far],
  [future, far],
  [future, null],
  [past, recent],
  [null, past],
];
const sale = fc
  .tuple(fc.constantFrom('0', '1.234', '1800'), fc.constantFrom(...periods))
  .map(([price, [startsAt, endsAt]]) => ({ price, startsAt, endsAt }));

const category = fc.record({
  name: fc.oneof(line, fc.constantFrom('Sale', 'Sale [2]')),
  description: maybe(text),
  icon: maybe(text),
  image: maybe(image),
  seo,
  position: fc.nat(3),
  parent: fc.nat(4),
});
const variant = fc.record({
  sku: maybe(fc.oneof(line, fc.constant('A'))),
  barcode: maybe(line),
  regularPrice: price,
  regularCompareAtPrice: price,
  sale: maybe(sale),
  backorder: fc.boolean(),
  enabled: fc.constantFrom(true, true, true, false),
  position: fc.nat(3),
  image: maybe(image),
  weightGrams: maybe(fc.constantFrom(0, 1.234, 1800, 453.59237, 0.1 + 0.2, 1e-7, 1e9)),
  stock: maybe(fc.integer({ min: -5, max: 2000 })),
  options: pairsOf(oneLine),
});
const product = fc.record({
  name: fc.oneof(line, fc.constant('Mug')),
  slug,
  description: maybe(text),
  status: fc.constantFrom('draft', 'published', 'archived'),
  publishedAt: maybe(fc.constantFrom('2001-02-03T04:05:06.789Z', '2999-01-01T00:00:00.000Z')),
  brand: maybe(line),
  tags: few(line),
  images: few(image),
  summary: maybe(text),
  seo,
  listed: fc.boolean(),
  properties: fc.oneof(
    pairsOf(text),
    fc.constant({ name: 'x', summary: 'y', 'weight (g)': '1', 'sale price [A]': '2', price: '', 'sku [A]': '1' }),
  ),
  places: few(fc.nat(7)),
  variants: few(fc.oneof(variant, variant, fc.constant(blank))),
});

async function fill(app, categories, products) {
  const ids = [];
  for (const { parent, ...fields } of categories)
    ids.push((await app.command(CreateCategory, { ...fields, parentId: ids[parent] ?? null })).id);
  await app.command(SaveProducts, {
    products: products.map(({ places, ...fields }) => ({
      ...fields,
      categoryIds: places.flatMap((place) => ids[place] ?? []),
    })),
  });
}

test('any catalog survives a round trip, in a currency with three decimals', { timeout: 120_000 }, async () => {
  const open = () => createTestApp({ config: { settings: { products: { currency: 'KWD' } } } });
  const property = fc.asyncProperty(
    few(category, 8),
    fc.array(product, { minLength: 1, maxLength: 6 }),
    async (categories, products) => {
      const [first, second, third] = [await open(), await open(), await open()];
      try {
        await fill(first, categories, products);
        await expectRoundTrip(first, second);
        await expectShopifyReadsBack(first, third);
      } finally {
        for (const app of [first, second, third]) await app.close();
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 25, endOnFailure: true });
});
