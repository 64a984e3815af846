import { stringify } from 'csv-stringify/sync';
import * as c from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { summaryOf } from '../../domains/transfer/summary.ts';
import { shopIn } from '../languages/shop.ts';
import { contents, exported, rowsOf } from './exports.ts';
import { catalog, counts, importing } from './files.ts';

const keep = { keepNewer: true };

/** The export has Home on row 2, Mug on 3, Jug on 4, and Shirt on 5 with its variants on 6 and 7. */
async function shop(app) {
  await importing(app, [
    'name,sku,options,price,stock,category,status,published at',
    'Mug,MUG,,1200.50,43,Home,published,2001-02-03T04:05:06Z',
    'Jug,JUG,,9,7,Home,published,',
    'Shirt,S,Size: S,20,5,,published,',
    'Shirt,M,Size: M,20,6,,published,',
  ]);
  const [jug, mug, shirt] = await catalog(app);
  const rows = rowsOf((await exported(app)).text);
  const variants = async () => (await catalog(app)).flatMap((product) => product.variants);
  return {
    ...{ jug, mug, shirt, rows },
    file: (edits = {}) =>
      stringify(
        rows.map((row) => ({ ...row, ...edits[row.sku || row.name] })),
        { header: true },
      ),
    state: async () =>
      Object.fromEntries((await variants()).map(({ sku, price, stock }) => [sku, `${price} ${stock}`])),
  };
}
const rowsIn = (findings = []) => findings.map(({ row }) => row);

test('untouched rows keep what changed in the store, and edited rows are written', async ({ app }) => {
  const { mug, shirt, file, state } = await shop(app);
  await app.command(c.UpdateProduct, { id: mug.id, stock: 0 });
  await app.command(c.UpdateProduct, { id: shirt.id, name: 'Tee' });
  await app.command(c.UpdateVariant, { id: shirt.variants[0].id, stock: 1 });
  const edited = file({ JUG: { price: '10' }, M: { price: '22' } });

  const report = await importing(app, edited, keep);

  expect(await state()).toEqual({ MUG: '1200.50 0', JUG: '10.00 7', S: '20.00 1', M: '22.00 6' });
  expect((await catalog(app)).at(-1).name).toBe('Tee');
  expect([report.variants, rowsIn(report.warnings), report.conflicts]).toEqual([counts(0, 2, 2), [3, 5, 6], undefined]);
  const again = await importing(app, edited, keep);
  expect([again.variants, again.conflicts]).toEqual([counts(0, 0, 4), undefined]);
});

test('a row edited on both sides is a conflict, until its fingerprint is cleared', async ({ app }) => {
  const { mug, file, state } = await shop(app);
  await app.command(c.UpdateProduct, { id: mug.id, stock: 0 });

  const report = await importing(app, file({ MUG: { price: '6' }, JUG: { stock: '8' } }), keep);

  expect(report.conflicts).toEqual([{ row: 3, column: null, message: expect.stringMatching(/"Mug".*price, stock$/) }]);
  expect(summaryOf(report, keep)).toContain('Conflicts:\n  Row 3: "Mug"');
  expect(await state()).toMatchObject({ MUG: '1200.50 0', JUG: '9.00 8' });
  await importing(app, file({ MUG: { price: '6', 'row fingerprint': '' } }), keep);
  expect((await state()).MUG).toBe('6.00 43');
});

test('without the flag the file wins, with a warning', async ({ app }) => {
  const { mug, file, state } = await shop(app);
  await app.command(c.UpdateProduct, { id: mug.id, stock: 0 });

  const { warnings } = await importing(app, file());

  expect(warnings).toEqual([{ row: 3, column: null, message: expect.stringMatching(/^"Mug".*--keep-newer/) }]);
  expect((await state()).MUG).toBe('1200.50 43');
});

test("a spreadsheet's spelling is no edit", async ({ app }) => {
  const { mug, file, state } = await shop(app);
  await app.command(c.UpdateProduct, { id: mug.id, stock: 0 });
  const MUG = { price: '1.200,5', listed: 'WAHR', backorder: 'FALSE', 'published at': '03.02.2001 04:05' };

  const report = await importing(app, file({ MUG, JUG: { price: '9' }, S: { price: '20' }, M: { price: '20' } }), keep);

  expect([report.refused, report.conflicts, (await state()).MUG]).toEqual([false, undefined, '1200.50 0']);
});

test.for([
  ['record', 'slug', 'sku', 'price', 'stock', 'row fingerprint'],
  ['sku', 'price', 'stock', 'row fingerprint'],
])('a file with only the columns %j keeps newer changes too', async (columns, { app }) => {
  const { mug, shirt, rows, state } = await shop(app);
  await app.command(c.UpdateProduct, { id: mug.id, stock: 0 });
  await app.command(c.UpdateVariant, { id: shirt.variants[0].id, stock: 1 });
  const edited = rows.filter(({ sku }) => sku).map((row) => (row.sku === 'M' ? { ...row, price: '22' } : row));

  const report = await importing(app, stringify(edited, { header: true, columns }), keep);

  expect([report.errors, report.unknownColumns, report.conflicts]).toEqual([[], [], undefined]);
  expect(await state()).toEqual({ MUG: '1200.50 0', JUG: '9.00 7', S: '20.00 1', M: '22.00 6' });
  expect((await catalog(app)).map(({ properties }) => properties)).toEqual([{}, {}, {}]);
});

test('what was deleted, renamed or added stays so, and the file still fills another store', async ({ app, start }) => {
  const { mug, jug, shirt, file } = await shop(app);
  const [before, other] = [await contents(app), await start()];
  await app.command(c.DeleteProduct, { id: mug.id });
  await app.command(c.DeleteVariant, { id: shirt.variants[0].id });
  await app.command(c.CreateVariant, { productId: jug.id, sku: 'JUG-L', options: { Size: 'L' } });
  await app.command(c.UpdateCategory, { id: jug.categoryIds[0], name: 'House' });
  const after = await contents(app);

  expect(await importing(app, file(), keep)).not.toHaveProperty('conflicts');
  expect(rowsIn((await importing(app, file({ MUG: { stock: '1' }, S: { stock: '1' } }), keep)).conflicts)).toEqual([
    3, 6,
  ]);
  expect(await contents(app)).toEqual(after);
  await importing(other, file(), keep);
  expect(await contents(other)).toEqual(before);
});

test('a copied row is a new variant', async ({ app }) => {
  const { rows, state } = await shop(app);
  const copy = { ...rows.at(-1), sku: 'L', options: 'Size: L', 'variant position': '2' };

  await importing(app, stringify([...rows, copy], { header: true }), keep);

  expect(await state()).toMatchObject({ M: '20.00 6', L: '20.00 6' });
});

test("the origin of the shop's own pictures is no change", async ({ app }) => {
  const url = `/api/v1/media/files/${'a'.repeat(64)}/full.jpg`;
  const pictures = { images: [{ url }], description: `<img src="${url}">` };
  const { id } = await app.command(c.CreateProduct, { name: 'Mug', stock: 1, ...pictures });
  const { text } = await exported(app);
  await app.command(c.UpdateProduct, { id, stock: 0 });

  const report = await importing(app, text.replaceAll(url, `https://shop.test/store${url}`), keep);

  expect([report.variants, report.conflicts]).toEqual([counts(0, 0, 1), undefined]);
});

test('newer translations and phrases are kept', async () => {
  const { app } = await shopIn();
  const phrase = (text) => ({ phrases: [{ locale: 'de', kind: 'optionValue', original: 'Light', text }] });
  await importing(app, ['slug,name,name (de)', 'lamp,Lamp,Lampe']);
  await app.command(c.SetPhrases, phrase('Hell'));
  const { text } = await exported(app);
  await importing(app, ['slug,name (de)', 'lamp,Leuchte']);
  await app.command(c.SetPhrases, phrase('Licht'));

  expect(rowsIn((await importing(app, text, keep)).warnings)).toEqual([2, 3]);
  expect(rowsOf((await exported(app)).text)).toMatchObject([{ 'name (de)': 'Leuchte' }, { 'phrase.text': 'Licht' }]);
});

test('a dry run shows old beside new', async ({ app }) => {
  const { file, state } = await shop(app);
  const description = `${'Long. '.repeat(100)}End`;

  const report = await importing(app, file({ MUG: { categories: 'Gifts', description }, S: { stock: '' } }), {
    dryRun: true,
  });

  expect(report.changes).toEqual({
    omitted: 0,
    records: [
      {
        type: 'products',
        label: 'Mug',
        fields: expect.arrayContaining([
          { field: 'categoryIds', from: 'Home', to: 'Gifts' },
          { field: 'description', from: null, to: `${description.slice(0, 200)}…` },
        ]),
      },
      { type: 'variants', label: expect.stringContaining('Shirt'), fields: [{ field: 'stock', from: '5', to: null }] },
    ],
  });
  expect(summaryOf(report, { dryRun: true })).toContain('stock: "5" → nothing');
  expect((await state()).S).toBe('20.00 5');
});

test('a preview lists 100 records, and counts the rest', async ({ app }) => {
  const file = (brand) => ['name,brand', ...Array.from({ length: 130 }, (_, index) => `P${index},${brand}`)];
  await importing(app, file('Old'));

  const { changes } = await importing(app, file('New'), { dryRun: true });

  expect([changes.records.length, changes.omitted]).toEqual([100, 30]);
});
