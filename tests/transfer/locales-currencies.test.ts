import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { GetAllCategories, GetPrices, GetTranslations, SetPhrases } from 'shelfline/contracts';
import { describe, expect, test } from 'vitest';
import { shopIn } from '../languages/shop.ts';
import { contents, exported, rowsOf } from './exports.ts';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';
import { workbook } from './workbooks.ts';

const open = (locales = ['en', 'de', 'de-CH'], currencies = ['EUR', 'JPY', 'KWD']) =>
  shopIn(locales, { config: { settings: { pricing: { currencies } } } });

async function attached(app, query, records, key) {
  const values = await app.query(query, { ids: records.map(({ id }) => id) });
  return Object.fromEntries(records.map((record) => [record[key], values[record.id] ?? {}]));
}
const texts = async (app) => attached(app, GetTranslations, await catalog(app), 'slug');
const categoryTexts = async (app) => attached(app, GetTranslations, await app.query(GetAllCategories, {}), 'slug');
const prices = async (app) =>
  attached(
    app,
    GetPrices,
    (await catalog(app)).flatMap(({ variants }) => variants),
    'sku',
  );
const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

const shirts = ['slug,name,sku,options,price', 'shirt,Shirt,S,Size: S,10', 'shirt,,M,Size: M,11', 'mug,Mug,MUG,,5'];

describe('columns of other locales and currencies', () => {
  test('go by any header of their base field, in any case', async () => {
    const { app } = await open();
    const report = await importing(app, [
      'Name;SKU;Price;TITLE (DE);Meta title (de);seo.description (de_ch);Short description (de);Preis (eur);Regular price (JPY);compareAtPrice (EUR)',
      'Mug;MUG;5.50;Becher;Ein Becher;Chacheli;Kurz;1.004,50 €;¥1,800;1200',
    ]);

    expect(report).toMatchObject({ format: 'table', errors: [], unknownColumns: [] });
    expect(report.fields.filter((field) => /^(name|price) \(/.test(field))).toEqual([
      'name (de)',
      'name (de-CH)',
      'price (EUR)',
      'price (JPY)',
      'price (KWD)',
    ]);
    expect((await texts(app)).mug).toEqual({
      de: { name: 'Becher', summary: 'Kurz', seo: { title: 'Ein Becher' } },
      'de-CH': { seo: { description: 'Chacheli' } },
    });
    expect((await prices(app)).MUG).toEqual({
      EUR: { price: '1004.50', compareAtPrice: '1200.00' },
      JPY: { price: '1800' },
    });
  });

  test('beside a slug, a SKU or a handle, update just those, and a blank cell removes', async () => {
    const { app } = await open();
    await importing(app, shirts);
    const before = await contents(app);

    expect((await importing(app, ['slug,name (de)', 'shirt,Hemd', 'mug,Becher'])).products).toEqual(counts(0, 2));
    expect((await importing(app, ['sku,price (EUR)', 'M,9', 'MUG,4'])).variants).toEqual(counts(0, 2));
    await importing(app, ['slug,price (JPY),name (de)', 'mug,700,']);
    await importing(app, ['Handle,price (KWD)', 'mug,1.5']);

    expect(await contents(app)).toEqual(before);
    expect(await texts(app)).toEqual({ mug: {}, shirt: { de: { name: 'Hemd' } } });
    expect(await prices(app)).toEqual({
      S: {},
      M: { EUR: { price: '9.00' } },
      MUG: { EUR: { price: '4.00' }, JPY: { price: '700' }, KWD: { price: '1.500' } },
    });
  });

  test('name their bad cells, which can be skipped or rounded', async () => {
    const { app } = await open();
    const file = [
      'name,sku,price (JPY),slug (de),sale price (EUR),sale starts (EUR),sale ends (EUR)',
      'A,A,10.5,,,,',
      'B,B,-1,,,,',
      'C,C,,no/slug,,,',
      'D,D,,,3,2031-02-01,2031-01-01',
      'E,E,€7,,3,2031-01-01,2031-01-31',
      'F,F,,,0,2031-01-01,',
    ];

    const report = await importing(app, file, { skipInvalid: true });

    expect(places(report.errors)).toEqual([
      [2, 'price (JPY)'],
      [3, 'price (JPY)'],
      [4, 'slug (de)'],
      [5, 'sale ends (EUR)'],
    ]);
    expect(report.errors[0].message).toMatch(/more decimals than JPY.*--round/);
    expect(messages(report)).toContain("Is in €. The amount is taken as JPY, the column's currency");
    const sale = { price: '3.00', startsAt: '2031-01-01T00:00:00.000Z', endsAt: '2031-02-01T00:00:00.000Z' };
    expect(await prices(app)).toEqual({ E: { JPY: { price: '7' }, EUR: { sale } }, F: {} });

    await importing(app, file.slice(0, 2), { round: true });
    expect((await prices(app)).A).toEqual({ JPY: { price: '11' } });
  });

  test("read a workbook's numbers with a point, and sanitise HTML", async () => {
    const { app } = await open();
    const rows = [
      ['name', 'sku', 'price (KWD)', 'description (de)'],
      ['Mug', 'MUG', 1.125, '<p>Gut</p><iframe src="https://example.com/x"></iframe>'],
    ];

    const report = await importing(app, workbook({ Sheet: rows }));

    expect(places(report.warnings)).toContainEqual([2, 'description (de)']);
    expect((await texts(app)).mug.de.description).toBe('<p>Gut</p>');
    expect((await prices(app)).MUG.KWD.price).toBe('1.125');
  });

  test.each([
    ['others', ['en', 'de'], ['EUR']],
    ['none', [], []],
  ])('stay in properties in a shop with %s, and the warning names the setting', async (_, locales, currencies) => {
    const { app } = await open(locales, currencies);
    const report = await importing(app, [
      'name,price,name (es),price (GBP),name (en),price (USD),Width (cm)',
      'Mug,5,Taza,4,Cup,6,9',
    ]);

    const advice = report.warnings.filter(({ message }) => message.includes('SHELFLINE'));
    expect(advice).toMatchObject([
      { column: 'name (es)', message: expect.stringContaining('SHELFLINE_LOCALES') },
      { column: 'price (GBP)', message: expect.stringContaining('SHELFLINE_CURRENCIES') },
    ]);
    expect(Object.values((await catalog(app))[0].properties)).toEqual(['Taza', '4', 'Cup', '6', '9']);
  });
});

describe('translated slugs', () => {
  const slugs = async (app) => Object.values(await texts(app)).map(({ de }) => de?.slug);

  test("can be other records' own, and can change places", async () => {
    const { app } = await open();
    const shadowing = await importing(app, ['slug,name,slug (de)', 'a,A,b', 'b,B,c', 'c,C,a', 'd,D,e', 'e,E,x']);
    expect(shadowing).toMatchObject({ errors: [], products: counts(5) });
    expect(await slugs(app)).toEqual(['b', 'c', 'a', 'e', 'x']);

    expect((await importing(app, ['slug,slug (de)', 'e,', 'd,x', 'a,c', 'b,b'])).errors).toEqual([]);
    expect(await slugs(app)).toEqual(['c', 'b', 'a', 'x', undefined]);
  });

  test('reach any arrangement in which each locale has them unique', async () => {
    const { app } = await open();
    const own = ['a', 'b', 'c', 'd'];
    const column = fc.shuffledSubarray([...own, 'x', 'y'], { minLength: 4, maxLength: 4 });
    const arrangement = fc.asyncProperty(column, column, async (german, swiss) => {
      // A slug that equals the one it falls back on is left blank, so that slugs are removed too.
      const cells = own.map((slug, at) => [
        german[at] === slug ? '' : german[at],
        swiss[at] === german[at] ? '' : swiss[at],
      ]);
      const report = await importing(app, [
        'slug,name,slug (de),slug (de-CH)',
        ...own.map((slug, at) => [slug, slug, ...cells[at]].join()),
      ]);

      expect(report.errors).toEqual([]);
      expect(Object.values(await texts(app)).map((one) => [one.de?.slug ?? '', one['de-CH']?.slug ?? ''])).toEqual(
        cells,
      );
    });
    await fc.assert(arrangement, { seed: 15, numRuns: 40, endOnFailure: true });
  });

  test('refuse the file at the cell when two records want one', async () => {
    const { app } = await open();
    const report = await importing(app, ['slug,name,slug (de)', 'a,A,x', 'b,B,x']);

    expect(report).toMatchObject({ refused: true, errors: [{ row: 3, column: 'slug (de)' }] });
    expect(await catalog(app)).toEqual([]);
  });
});

test("Shelfline's export gives the same texts and prices in an empty store, and changes nothing in its own", async () => {
  const [{ app, add, change }, { app: other }] = [await open(), await open()];
  const description = ' Zwei\r\nZeilen ';
  await add('categories', { name: 'Cups', translations: { de: { name: '=Tassen', slug: 'tassen', description } } });
  await importing(app, shirts);
  await importing(app, ['slug,custom.fabric,custom.fabric (de)', 'shirt,Wool,Wolle'], { createFields: true });
  await importing(app, ['slug,slug (de),name (de-CH),description (de)', 'shirt,mug,007,<p>a; b</p>', 'mug,shirt,,']);
  const [mug, shirt] = await catalog(app);
  const sale = { price: '0', startsAt: '2031-01-01T00:00:00.000Z', endsAt: '2031-02-01T00:00:00.000Z' };
  await change(
    { type: 'variants', ...mug.variants[0] },
    { prices: { KWD: { price: '1.800' }, EUR: { price: '4', sale } } },
  );
  await change(
    { type: 'variants', ...shirt.variants[1] },
    { prices: { JPY: { price: '1800', compareAtPrice: '2000' } } },
  );
  await app.command(SetPhrases, { phrases: [{ locale: 'de', kind: 'optionName', original: 'Size', text: 'Größe' }] });
  const all = async (store) => [
    await contents(store),
    await texts(store),
    await categoryTexts(store),
    await prices(store),
  ];

  const { text } = await exported(app);
  const [headers] = parse(text, { bom: true });
  expect(new Set(headers).size).toBe(headers.length);
  expect(rowsOf(text)).toMatchObject([
    { record: 'category', 'name (de)': "'=Tassen" },
    { record: 'product', 'slug (de)': 'mug', 'custom.fabric (de)': 'Wolle' },
    { record: 'variant', 'price (JPY)': '' },
    { record: 'variant', 'compareAtPrice (JPY)': '2000' },
    { record: 'product', 'price (KWD)': '1.800', 'sale.price (EUR)': '0.00' },
    { record: 'phrase' },
  ]);
  expect(await importing(other, text, { createFields: true })).toMatchObject({ errors: [], rows: counts(1) });
  expect(await all(other)).toEqual(await all(app));
  await expectNoChange(app, text);
  await expectNoChange(other, text);
});

test("Shopify's market prices are imported once they are mapped, as a warning suggests", async () => {
  const { app } = await open([], ['EUR']);
  const file = [
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Image Src,Price / Europe,Compare-at price / Europe,Price / Asia',
    'shirt,Shirt,Size,S,S,10.00,,9.00,12.00,',
    'shirt,,,M,M,11.00,,9.50,,',
    'shirt,,,,,,https://example.com/a.jpg,,,',
    'mug,Mug,Title,Default Title,MUG,5.00,,4.00,,',
  ];

  const map = [...messages(await importing(app, file)).matchAll(/--map "(.*?)"/g)].map(([, pair]) => pair);
  expect(map).toEqual(['Price / Europe=price (EUR)', 'Compare-at price / Europe=compareAtPrice (EUR)']);
  const report = await importing(app, file, { map });

  expect(report).toMatchObject({ format: 'shopify', errors: [], warnings: [] });
  expect(report.fields).toContain('compareAtPrice (EUR)');
  expect(await prices(app)).toEqual({
    S: { EUR: { price: '9.00', compareAtPrice: '12.00' } },
    M: { EUR: { price: '9.50' } },
    MUG: { EUR: { price: '4.00' } },
  });
  expect((await catalog(app)).map(({ properties }) => properties)).toEqual([{}, {}]);
});
