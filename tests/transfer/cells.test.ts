import { CreateCategory, GetAllCategories } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { describe, expect } from 'vitest';
import { contents, exported } from './exports.ts';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';

const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const about = (findings, column) => findings.filter((finding) => finding.column === column);

describe('HTML', () => {
  const youtube = '<iframe src="https://www.youtube.com/embed/abcdefghijk"></iframe>';
  const sizeChart = '<iframe src="https://example.com/size-chart"></iframe>';
  const kept =
    `<h2 id="setup">Set-up</h2><p style="text-align:center">Watch:</p>${youtube}` +
    '<video src="https://example.com/t.mp4" controls></video>' +
    '<img src="https://example.com/t.jpg" srcset="https://example.com/t2.jpg 2x" alt="Tent" />';
  const tent = ['name,price,description', `Tent,199,${cell(kept + sizeChart)}`];

  test('embeds stay, and a frame from another host goes with a warning that names it', async ({ app }) => {
    const { warnings } = await importing(app, tent);

    expect(await catalog(app)).toMatchObject([{ description: kept }]);
    expect(about(warnings, 'description')).toMatchObject([
      { row: 2, message: expect.stringMatching(/example.com\/size-chart.*SHELFLINE_EMBED_HOSTS/) },
    ]);
    await expectNoChange(app, tent);
  });

  test('the hosts are a setting', async ({ start }) => {
    const app = await start({ config: { embedHosts: ['example.com'] } });
    const { warnings } = await importing(app, tent);

    expect(await catalog(app)).toMatchObject([{ description: kept.replace(youtube, '') + sizeChart }]);
    expect(about(warnings, 'description')).toMatchObject([{ message: expect.stringContaining('youtube.com') }]);
  });

  test("WooCommerce's descriptions keep their video, alignment and less-than signs", async ({ app }) => {
    const video = '<iframe src="https://www.youtube.com/embed/abc" width="560"></iframe>';
    const table = '<table><tr><th colspan="2">Size</th></tr><tr><td style="text-align:center">S</td></tr></table>';
    const { warnings } = await importing(app, [
      'Type,SKU,Name,Regular price,Description',
      `simple,H1,A,5,${cell(`<p>Watch</p>${video}<video controls src="https://cdn.example.com/v.mp4"></video>`)}`,
      `simple,H2,B,5,${cell(table)}`,
      'simple,H4,C,5,"Fits wrists <15 cm and weight<max load, keeps 3 > 2. Then more text."',
    ]);

    const [a, b, c] = (await catalog(app)).map(({ description }) => description);
    expect(a).toContain(`${video}<video controls src="https://cdn.example.com/v.mp4"></video>`);
    expect(b.replaceAll('\n', '')).toBe(table);
    expect(c).toContain('Fits wrists &lt;15 cm and weight&lt;max load, keeps 3 &gt; 2. Then more text.');
    expect(about(warnings, 'Description')).toEqual([]);
  });

  test('what a write would refuse is an error at its cell, and can be skipped', async ({ app }) => {
    const file = ['name,description', `Deep,${'<b>'.repeat(600)}`, `Long,${'<p>a'.repeat(100_000)}`, 'Mug,Fine'];
    const report = await importing(app, file, { skipInvalid: true });

    expect(report.products).toEqual(counts(1));
    expect(report.errors).toMatchObject([
      { row: 2, column: 'description', message: expect.stringContaining('512 deep') },
      { row: 3, column: 'description', message: expect.stringContaining('too long') },
    ]);
  });

  test('a text that escaping has grown is exported and imported again', async ({ app, start }) => {
    await importing(app, ['name,description', `A,${'R & D '.repeat(60_000)}.`, `B,${'&amp;'.repeat(300_000)}`]);
    const copy = await start();

    expect(await importing(copy, (await exported(app)).text)).toMatchObject({ errors: [], products: counts(2) });
    expect(await contents(copy)).toEqual(await contents(app));
  });
});

describe('one-line values', () => {
  test('control characters become spaces, with a warning at each cell', async ({ app }) => {
    const file = [
      'Handle,Title,Vendor,Tags,Type,Option1 Name,Option1 Value,Variant Price',
      'mug,"Big \r\n mug",Ac\tme,"a\x07b, \x07",Ho\x0bme,Co\tlour,Dark\u2028red,5',
    ];
    const { warnings } = await importing(app, file);

    expect(await catalog(app)).toMatchObject([
      { name: 'Big mug', brand: 'Ac me', tags: ['a b'], variants: [{ options: { 'Co lour': 'Dark red' } }] },
    ]);
    expect(await app.query(GetAllCategories, {})).toMatchObject([{ name: 'Ho me' }]);
    const cleaned = warnings.filter(({ message, row }) => row === 2 && message.includes('control characters'));
    const columns = ['Option1 Name', 'Option1 Value', 'Tags', 'Title', 'Type', 'Vendor'];
    expect(cleaned.map(({ column }) => column).sort()).toEqual(columns);
    await expectNoChange(app, file);
  });

  test('a category list is cleaned too, and a spelling makes no twin', async ({ app }) => {
    const report = await importing(app, ['Café bar > Tea\tpots', 'Cafe\u0301\u00a0bar > Tea pots']);

    expect(report.categories).toEqual(counts(2));
    expect(places(report.warnings)).toEqual([[1, null]]);
  });

  test('names that differ by a no-break space survive an export', async ({ app, start }) => {
    for (const name of ['Tea pots', 'Tea\u00a0pots']) await app.command(CreateCategory, { name });
    await importing(app, ['name,brand', 'Big\u00a0mug,A\u00a0B']);
    const copy = await start();
    await importing(copy, (await exported(app)).text);

    expect(await catalog(copy)).toMatchObject([{ name: 'Big\u00a0mug', brand: 'A\u00a0B' }]);
    expect(await contents(copy)).toEqual(await contents(app));
  });
});

describe('rounding', () => {
  const file = ['Type,SKU,Name,Published,Stock,Regular price', 'simple,A,Soap,1,3,8.2645', 'simple,B,Felt,1,2.5,6'];
  const cells = [
    [2, 'Regular price'],
    [3, 'Stock'],
  ];

  test('the refusal names the flag, and with it each rounding is a warning', async ({ app }) => {
    const { errors } = await importing(app, file);
    expect(places(errors)).toEqual(cells);
    for (const { message } of errors) expect(message).toContain('--round');

    const { warnings } = await importing(app, file, { round: true });
    expect(places(warnings.filter(({ message }) => message.includes('rounded')))).toEqual(cells);
    expect(await catalog(app)).toMatchObject([{ variants: [{ stock: 3 }] }, { price: '8.26' }]);
  });

  test.for([
    ['1.005', '1.01', '0.5', 1],
    ['99.995', '100.00', '-2.5', -3],
    ['0.0049', '0.00', '-0.4', 0],
    ['0.005', '0.01', '2.49', 2],
  ])('%s is %s, and a stock of %s is %s', async ([given, price, givenStock, stock], { app }) => {
    await importing(app, ['name,price,stock', `Mug,${given},${givenStock}`], { round: true, decimal: '.' });
    expect(await catalog(app)).toMatchObject([{ variants: [{ price, stock }] }]);
  });

  test('is a parameter over HTTP, and is told in Russian', async ({ app }) => {
    const messageOf = async (query, list) => {
      const { body } = await app.http.post(`/api/v1/imports${query}`, file.join('\n'), { 'content-type': 'text/csv' });
      await app.drain();
      const done = await app.http.get(`/api/v1/imports/${body.data.id}`, { 'accept-language': 'ru' });
      return about(done.body.data.attributes.report[list], 'Stock')[0].message;
    };
    expect(await messageOf('', 'errors')).toBe(
      '"2.5" — не целое число. Разрешите округление (--round), чтобы получить 3',
    );
    expect(await messageOf('?round=true', 'warnings')).toBe('"2.5" прочитано как 3. Число округлено');
  });
});

describe('a note above the header', () => {
  const table = (separator) =>
    ['id,title,price', '1,Kettle,9.00', '2,Pan,5.00'].map((line) => line.replaceAll(',', separator));

  test.for([
    ['# a | b | c,# d | e | f,# g | h | i', ','],
    ['Prices, stock, sizes, and more; spring', ','],
    ['Name | Price | Stock | SKU', ','],
    ['Name, price, stock, brand', ';'],
    ['Exported\t2030\tby\thand', '\t'],
  ])('%s', async ([note, separator], { app }) => {
    const { warnings } = await importing(app, [note, ...table(separator)]);

    expect(await catalog(app)).toMatchObject([
      { name: 'Kettle', price: '9.00' },
      { name: 'Pan', price: '5.00' },
    ]);
    expect(warnings).toContainEqual({ row: 1, column: null, message: expect.stringContaining('above the header') });
  });

  test('is not offered as the columns to map', async ({ app }) => {
    const report = await importing(app, ['a | b | c | d', 'Nimi,Hinta', 'Muki,5', 'Kuppi,6']);
    expect(report.unknownColumns).toEqual(['Nimi', 'Hinta']);
  });
});
