import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { launcherFor } from '../support/processes.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';
import { counts, importing, places } from '../transfer/files.ts';
import { workbook } from '../transfer/workbooks.ts';
import { shopIn } from './shop.ts';

const rowsIn = (text) => parse(text, { bom: true, columns: true });
const csvOf = (rows, options = {}) => stringify(rows, { header: true, ...options });
const filled = (rows, texts) => rows.map((row) => ({ ...row, translation: texts[row.original] ?? row.translation }));

async function shop(locales = ['en', 'de', 'de-CH']) {
  const made = await shopIn(locales);
  const { http } = made.app;
  return {
    ...made,
    sheet: async (query = 'locale=de') => rowsIn((await http.get(`/api/v1/translations/export?${query}`)).text),
    stored: async ({ type, id }) => (await http.get(`/api/v1/${type}/${id}`)).body.data.attributes,
    handBack: (rows, options) => importing(made.app, csvOf(rows), options),
  };
}

test('a sheet goes out, and comes back once', async () => {
  const { app, add, read, sheet, stored, handBack } = await shop();
  const mug = await add('products', {
    name: 'Mug',
    description: '<p>Big</p>',
    translations: { de: { name: 'Tasse' } },
  });
  await add('variants', { options: { Colour: 'Red' } }, { product: mug });

  const { text, headers } = await app.as('viewer').http.get('/api/v1/translations/export?locale=DE');
  expect(headers['content-disposition']).toBe('attachment; filename="translations-de.csv"');
  expect(text).toMatch(
    /^\uFEFFlocale,record,field,state,original,translation,key\r\nde,products: Mug,name,translated,Mug,Tasse,/,
  );
  expect((await sheet('locale=de&state=missing,outdated&type=phrases')).map((row) => row.original)).toEqual([
    'Colour',
    'Red',
  ]);

  const texts = {
    Mug: 'Becher',
    mug: 'becher',
    '<p>Big</p>': '<p>Groß<iframe src="/x"></iframe>',
    Colour: 'Farbe',
    Red: 'Rot',
  };
  const rows = filled(rowsIn(text), texts);
  const before = await stored(mug);
  expect(await handBack(rows, { dryRun: true })).toMatchObject({ table: 'translation', rows: counts(4, 1) });
  expect(await stored(mug)).toEqual(before);

  const report = await handBack(rows);
  expect([report.rows, places(report.warnings)]).toEqual([counts(4, 1), [[4, 'translation']]]);
  expect((await read('products/by-slug/becher?locale=de')).body.data.attributes).toMatchObject({
    name: 'Becher',
    description: '<p>Groß</p>',
    options: [{ name: 'Farbe', values: ['Rot'] }],
  });
  expect(await sheet('state=missing,outdated')).toEqual([]);

  const events = app.events.length;
  expect((await handBack(rows)).rows).toEqual(counts(0, 0, 5));
  expect((await handBack(await sheet(''))).rows).toEqual(counts(0, 0, 10));
  expect(app.events.length).toBe(events);
});

test.each(['=1+1', '+49', '-x', '@home', "'=quoted", "'Tis", '007', '1e5', 'a;=b', 'say "hi", =c', '="x"', 'one\ntwo'])(
  '%j is no formula, and comes back as it was',
  async (text) => {
    const { add, change, sheet, stored, handBack } = await shop();
    const mug = await add('products', { name: '=Mug', seo: { description: text } });
    const [empty] = await sheet('locale=de&field=seo.description');
    await change(mug, { translations: { de: { seo: { description: text } } } });
    const [row] = await sheet('locale=de&field=seo.description');
    expect([row.record, row.original, row.translation].filter((cell) => /^[=+\-@0]/.test(cell))).toEqual([]);

    await change(mug, { translations: null });
    expect(await handBack([{ ...row, key: empty.key }])).toMatchObject({ rows: counts(1), warnings: [] });
    expect((await stored(mug)).translations).toEqual({ de: { seo: { description: text } } });
  },
);

test.each([
  ['semicolons in Windows-1252', (rows) => iconv.encode(csvOf(rows, { delimiter: ';' }), 'windows-1252')],
  ['tabs in UTF-16', (rows) => iconv.encode(csvOf(rows, { delimiter: '\t' }), 'utf16')],
  ['a workbook', (rows) => workbook({ Sheet: [Object.keys(rows[0]), ...rows.map(Object.values)] })],
])('it can come back as %s', async (_form, save) => {
  const { app, add, sheet, stored } = await shop();
  const post = await add('posts', { title: 'Greetings' });
  const report = await importing(app, await save(filled(await sheet(), { Greetings: 'Schöne Grüße' })));
  expect(report.errors).toEqual([]);
  expect((await stored(post)).translations).toEqual({ de: { title: 'Schöne Grüße' } });
});

test('each bad row is named, and nothing is written', async () => {
  const { app, add, sheet, handBack } = await shop();
  const mug = await add('products', { name: 'Mug' });
  await add('variants', { options: { Colour: 'Red' } }, { product: mug });
  await add('products', { name: 'Cup' });
  const [name, slug, other, otherSlug, colour] = await sheet();
  const events = app.events.length;

  const { refused, errors } = await handBack([
    { ...name, translation: 'Becher' },
    { ...name, translation: 'Krug' },
    { ...slug, translation: 'cup' },
    { ...otherSlug, translation: 'a b' },
    { ...other, translation: 'Tasse', locale: 'es' },
    { ...other, translation: 'Tasse', key: 'x' },
    { ...other, translation: 'Tasse', state: 'done' },
    { ...name, translation: 'Tasse', key: name.key.replace(mug.id, crypto.randomUUID()) },
    { ...colour, translation: 'x'.repeat(256) },
  ]);
  expect(
    errors.toSorted((a, b) => a.row - b.row).map(({ row, column, message }) => `${row} ${column} ${message}`),
  ).toEqual(
    [
      '3 translation Row 2 gives',
      '4 translation Another record has the slug',
      '5 translation .*letters',
      '6 locale "es"',
      '7 key Is not a key',
      '8 state Must be one of',
      '9 key .*no such record',
      '10 translation Is too long',
    ].map((start) => expect.stringMatching(`^${start}`)),
  );
  expect([refused, app.events.length]).toEqual([true, events]);
  expect((await handBack([{ ...name, key: undefined }].map(({ key, ...rest }) => rest))).errors[0].message).toContain(
    '"key"',
  );
});

test('a slug may take one that a later row gives up', async () => {
  const { add, sheet, handBack } = await shop();
  await add('products', { name: 'Poison' });
  await add('products', { name: 'Gift' });
  const report = await handBack(filled(await sheet('locale=de&field=slug'), { poison: 'gift', gift: 'geschenk' }));
  expect([report.errors, report.rows]).toEqual([[], counts(2)]);
});

test('what changed in the shop meanwhile is neither undone nor marked as current', async () => {
  const { app, add, change, sheet, stored, handBack } = await shop();
  const mug = await add('products', { name: 'Mug' });
  const cup = await add('products', { name: 'Cup', translations: { de: { name: 'Tase' } } });
  const jug = await add('products', { name: 'Jug' });
  const rows = filled(await sheet('locale=de&field=name'), { Mug: 'Becher', Jug: 'Krug' });
  await change(mug, { name: 'Big mug' });
  await change(cup, { translations: { de: { name: 'Tasse' } } });
  await app.http.delete(`/api/v1/products/${jug.id}`);

  const report = await handBack(rows);
  expect([report.rows, report.warnings.map(({ row }) => row).sort()]).toEqual([counts(1, 0, 2), [2, 3, 4]]);
  expect((await handBack(rows.map((row) => ({ ...row, state: 'translated' })))).rows).toEqual(counts(0, 0, 3));
  expect(await sheet('locale=de&field=name')).toMatchObject([
    { original: 'Big mug', translation: 'Becher', state: 'outdated' },
    { translation: 'Tasse', state: 'translated' },
  ]);

  const [outdated] = await sheet('locale=de&state=outdated');
  expect((await handBack([outdated])).rows).toEqual(counts(0, 0, 1));
  const confirmed = await handBack([{ ...outdated, state: 'Translated', original: 'Huge mug' }]);
  expect([confirmed.rows, places(confirmed.warnings)]).toEqual([counts(0, 1), [[2, 'original']]]);
  expect([(await stored(mug)).name, await sheet('state=outdated')]).toEqual(['Big mug', []]);
});

test("an emptied cell removes the locale's own translation", async () => {
  const { add, sheet, stored, handBack } = await shop();
  const mug = await add('products', { name: 'Mug', translations: { de: { name: 'Becher' } } });
  await add('variants', { options: { Colour: 'Red' } }, { product: mug });
  await add('phrases', { locale: 'de', kind: 'optionValue', original: 'Red', text: 'Rot' });
  const emptied = async (locale) => filled(await sheet(`locale=${locale}&state=translated`), { Mug: '', Red: '' });

  expect((await handBack(await emptied('de-CH'))).rows).toEqual(counts(0, 0, 2));
  const rows = await emptied('de');
  expect([(await handBack(rows)).rows, (await handBack(rows)).rows]).toEqual([counts(0, 2), counts(0, 0, 2)]);
  expect([(await stored(mug)).translations, await sheet('state=translated')]).toEqual([{}, []]);
});

test('the command line gives a sheet and takes it back', { timeout: 90_000 }, () => {
  const cwd = scratchFolder();
  const env = { PATH: process.env.PATH, SHELFLINE_DATABASE: scratchDatabase(), SHELFLINE_LOCALES: 'en,de' };
  const run = (...args) => spawnSync(process.execPath, [launcherFor(cwd), ...args], { cwd, env, encoding: 'utf8' });
  writeFileSync(join(cwd, 'shop.csv'), 'name,price\nMug,5');
  run('import', 'shop.csv');

  expect(run('translations', 'de', '--state', 'missing,outdated', '--output', 'de.csv').status).toBe(0);
  writeFileSync(join(cwd, 'de.csv'), csvOf(filled(rowsIn(readFileSync(join(cwd, 'de.csv'))), { Mug: 'Becher' })));
  expect(run('import', 'de.csv').status).toBe(0);
  expect(run('translations', '--output', 'no/de.csv').stderr).toContain(
    'Cannot write no/de.csv: there is no such folder',
  );
  expect(rowsIn(run('translations', '--state', 'translated').stdout)).toMatchObject([{ translation: 'Becher' }]);
});
