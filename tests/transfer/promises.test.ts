import { GetCategoryTree, ListCategories, ListProducts, ProductCreated } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

const header = 'Handle,Title,Type,Variant SKU,Variant Price';
const many = (count, sku = '') => Array.from({ length: count }, (_, n) => `p${n},Product,Things,${sku},5`);

async function expectEmpty(app) {
  expect([(await app.query(ListProducts, {})).total, (await app.query(ListCategories, {})).total]).toEqual([0, 0]);
  expect(app.events).toEqual([]);
}

test('one bad row after several batches writes nothing', async ({ app }) => {
  const report = await importing(app, [header, ...many(600), 'z,Z,Other,,dear']);

  expect(report).toMatchObject({ refused: true, products: counts(0), categories: counts(0) });
  expect(places(report.errors)).toEqual([[602, 'Variant Price']]);
  await expectEmpty(app);
});

test('skipping leaves out the whole product of a bad row, and its category', async ({ app }) => {
  const report = await importing(app, [header, 'z,Z,Other,Z1,1', ...many(2), 'z,,,Z2,dear'], { skipInvalid: true });

  expect(report).toMatchObject({ refused: false, products: counts(2), categories: counts(1) });
  expect(places(report.errors)).toEqual([[5, 'Variant Price']]);
  expect(app.published(ProductCreated)).toHaveLength(2);
});

test('a dry run gives the same report and writes nothing', async ({ app }) => {
  const file = [header, ...many(3, 'SAME')];

  const report = await importing(app, file, { dryRun: true });

  await expectEmpty(app);
  expect(report.products).toEqual(counts(3));
  expect(await importing(app, file)).toEqual(report);
});

test('warnings of one kind are counted after the first ten', async ({ app }) => {
  const { warnings } = await importing(app, [header, ...many(31, 'SAME')]);

  const aboutSkus = warnings.filter(({ column }) => column === 'Variant SKU');
  expect(aboutSkus).toHaveLength(11);
  expect(aboutSkus.at(-1).message).toContain('20 more rows');
});

test("prices are checked against the store's currency", async ({ start }) => {
  const app = await start({ config: { settings: { products: { currency: 'JPY' } } } });

  const { errors } = await importing(app, [header, 'a,A,,,1500.00', 'b,B,,,19.5'], { skipInvalid: true });

  expect(errors).toEqual([{ row: 3, column: 'Variant Price', message: expect.stringContaining('JPY') }]);
  expect(await catalog(app)).toMatchObject([{ price: '1500' }]);
});

test.for([
  ['', 'is empty'],
  [`${header}\n`, 'no rows'],
  ['%PDF-1.7\n', 'PDF'],
  [Buffer.from(`${header}\na,Ma³y`, 'latin1'), '--encoding'],
  [`${header}\na,A\nb,"Cut o`, 'ends inside a quoted cell'],
  [`${header}\na,"A\nb,"B"`, 'quote is out of place'],
  ['colour,weight\nred,3', '"colour", "weight"'],
])('an unreadable file is refused even when skipping: %#', async ([content, cause], { app }) => {
  const report = await importing(app, content, { skipInvalid: true });

  expect(report).toMatchObject({ refused: true, errors: [{ message: expect.stringContaining(cause) }] });
  await expectEmpty(app);
});

test('importing takes an editor', async ({ app }) => {
  await expect(importing(app.as('viewer'), [header, ...many(1)])).rejects.toMatchObject({ kind: 'forbidden' });
  expect((await importing(app.as('editor'), [header, ...many(1)])).products).toEqual(counts(1));
});

test.for([() => '', (n) => `${n} - `, (n) => `gid://shopify/TaxonomyCategory/x-${n}   : `])(
  'a category list matches on parent and name: %#',
  async (id, { app }) => {
    const paths = ['Code > C', 'Code > C++', 'Code > C#', 'Music, Audio/Video > C'];
    const file = ['# Version 1', '', ...paths.map((path, n) => id(n) + path)];

    expect(await importing(app, file)).toMatchObject({ format: 'categories', categories: counts(6) });

    expect(await app.query(GetCategoryTree, {})).toMatchObject([
      { name: 'Code', children: [{ name: 'C' }, { name: 'C++' }, { name: 'C#' }] },
      { name: 'Music, Audio/Video', children: [{ name: 'C' }] },
    ]);
    expect((await expectNoChange(app, file)).categories).toEqual(counts(0, 0, 6));
  },
);

test("lines typed into Google's list do not turn its IDs into names", async ({ app }) => {
  const file = ['1 - Home', '2 – Home > Pots', '3\u00a0-\u00a0Home > Pans', 'Home > Mugs', '0 - 6 months'];

  const { warnings } = await importing(app, file);

  expect(warnings.map(({ row }) => row)).toEqual([4, 5]);
  expect(await app.query(GetCategoryTree, {})).toMatchObject([
    { name: 'Home', children: [{ name: 'Pots' }, { name: 'Pans' }, { name: 'Mugs' }] },
    { name: '0 - 6 months' },
  ]);
});

test('ranges are names, even on every line', async ({ app }) => {
  await importing(app, ['0 - 6 months > Toys', '6 - 12 months > Toys']);

  expect(await app.query(GetCategoryTree, {})).toMatchObject([{ name: '0 - 6 months' }, { name: '6 - 12 months' }]);
});

test('a category list names its bad lines', async ({ app }) => {
  const { errors } = await importing(app, ['A > B', '', 'A > > C', `A > ${'x'.repeat(191)}`]);

  expect(places(errors)).toEqual([
    [3, null],
    [4, null],
  ]);
  await expectEmpty(app);
});
