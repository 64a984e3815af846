import { ListPhrases, SetPhrases } from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { summaryOf } from '../../domains/transfer/summary.ts';
import { shopIn } from '../languages/shop.ts';
import { exported, rowsOf } from './exports.ts';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';
import { workbook } from './workbooks.ts';

const phrases = async (app) =>
  (await app.query(ListPhrases, { page: { size: 100 } })).items.map(({ id, createdAt, updatedAt, ...own }) => own);

const table = ['Locale;Kind;Original;Text', 'de;optionName;Size;Größe', 'FR;optionValue;Red;Rouge'];

test("another domain's table is imported in any encoding, and a dry run writes nothing", async () => {
  const { app } = await shopIn();
  const file = Buffer.from(table.join('\r\n'), 'latin1');

  const dry = await importing(app, file, { dryRun: true });
  expect(dry).toMatchObject({ format: 'other', table: 'phrase', refused: false, rows: counts(2), products: counts(0) });
  expect(await phrases(app)).toEqual([]);

  const report = await importing(app, file);
  expect(report).toEqual(dry);
  expect(summaryOf(report, {})).toMatch(/^Rows +2 created.*Imported a phrase table\./s);
  expect((await phrases(app)).map(({ locale, text }) => `${locale} ${text}`)).toEqual(['fr Rouge', 'de Größe']);
  expect((await importing(app, file)).rows).toEqual(counts(0, 0, 2));
});

test('it can be a workbook, and its columns can be mapped', async () => {
  const { app } = await shopIn();
  const rows = [
    ['Locale', 'Kind', 'Original', 'Deutsch', 'Notes'],
    ['de', 'alt', 'A mug', 'Ein Becher', 'sure'],
  ];

  const report = await importing(app, workbook({ Sheet: rows }), { map: ['Deutsch=text'] });

  expect(report).toMatchObject({ rows: counts(1), unknownColumns: ['Notes'] });
  expect(places(report.warnings)).toEqual([[2, 'Notes']]);
  expect(await phrases(app)).toMatchObject([{ text: 'Ein Becher' }]);
});

test('a bad row refuses the file, or is skipped', async () => {
  const { app } = await shopIn();
  const file = [...table, 'es;optionName;Size;Talla', 'de;colour;Red;Rot', 'de;alt;A;B;C'];

  const refused = await importing(app, file);
  expect(refused).toMatchObject({ refused: true, rows: counts(0) });
  expect(places(refused.errors)).toEqual([
    [4, 'Locale'],
    [5, 'Kind'],
    [6, null],
  ]);
  expect(await phrases(app)).toEqual([]);

  expect(await importing(app, file, { skipInvalid: true })).toMatchObject({ refused: false, rows: counts(2) });
});

test("its rows travel in Shelfline's export, and Shopify's says that it leaves them out", async () => {
  const [{ app }, { app: other }] = [await shopIn(), await shopIn()];
  await importing(app, ['name,price', 'Mug,5']);
  const many = Array.from({ length: 130 }, (_, n) => ({ locale: 'fr', kind: 'alt', original: `z${n}`, text: `0${n}` }));
  const special = { locale: 'de', kind: 'optionValue', option: 'Size', original: '=S', text: '-klein, "S"' };
  await app.command(SetPhrases, { phrases: [special, ...many] });

  const { text } = await exported(app);
  expect(rowsOf(text)[1]).toMatchObject({ record: 'phrase', slug: '', 'phrase.original': "'=S" });
  const report = await importing(other, text);

  expect(report).toMatchObject({ format: 'table', errors: [], warnings: [], unknownColumns: [], rows: counts(131) });
  expect(await phrases(other)).toEqual(await phrases(app));
  expect((await catalog(other))[0].properties).toEqual({});
  expect((await expectNoChange(app, text)).rows).toEqual(counts(0, 0, 131));
  expect((await exported(app, 'shopify')).omissions).toContainEqual(expect.objectContaining({ examples: ['phrase'] }));
});

test('over HTTP the report counts its rows, and speaks Russian', async () => {
  const { app } = await shopIn();
  const file = [...table, 'es;optionName;Size;Talla'].join('\n');

  const sent = await app.http.post('/api/v1/imports?skipInvalid=true', file, { 'content-type': 'text/csv' });
  await app.drain();
  const { body } = await app.http.get(`/api/v1/imports/${sent.body.data.id}`, { 'accept-language': 'ru' });

  expect(body.data.attributes.report).toMatchObject({
    format: 'other',
    table: 'phrase',
    rows: counts(2),
    errors: [{ row: 4, column: 'Locale', message: expect.stringContaining('нет среди языков') }],
  });
});
