import iconv from 'iconv-lite';
import { test } from 'shelfline/testing';
import { describe, expect } from 'vitest';
import { catalog, counts, expectNoChange, importing, places } from './files.ts';
import { workbook, zipOf } from './workbooks.ts';

const header = ['ID', 'Type', 'SKU', 'Name', 'Published', 'Regular price', 'Stock', 'Categories', 'Description'];
const rows = (price = '1234.50', small = '0.70', yes = '1') => [
  header,
  ['1', 'simple', '00123', 'Crème brûlée “Größe”', yes, price, '1200', 'Café > Thé, Cadeaux', 'One; two,\n"three"'],
  ['2', 'simple', 'B', 'Jalapeño', yes, small, '', '', ''],
];
const csv = (table, separator = ',', ending = '\n') =>
  table
    .map((cells) =>
      cells.map((cell) => (/[,;"\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator),
    )
    .join(ending);
const messages = (findings) => findings.map(({ message }) => message).join('\n');
const named = (name) => `Handle,Title\na,${name}`;
const variantsOf = async (app) => (await catalog(app)).flatMap(({ variants }) => variants);

test.for(
  Object.entries({
    'Windows-1252 with semicolons': iconv.encode(csv(rows('1.234,50', '0,7', 'WAHR'), ';', '\r\n'), 'windows-1252'),
    'UTF-16 with tabs': iconv.encode(`\uFEFF${csv(rows(), '\t', '\r\n')}`, 'utf-16le'),
    'UTF-16 without a mark': iconv.encode(csv(rows()), 'utf-16le'),
    'big-endian UTF-16 without a mark': iconv.encode(csv(rows()), 'utf-16be'),
    'white space before the mark': `\n \uFEFF${csv(rows(), ',', '\r')}`,
    'a sep= line': `sep=;\n${csv(rows(), ';')}`,
    'titles and empty rows': `"Spring" prices\nExported:,today\n,,\n${csv(rows(), ',', '\n\n')}`,
    'empty first columns': csv(rows().map((cells) => ['', '', ...cells])),
    'currency signs': csv(rows('$1,234.50', '0.70 USD')),
    'no-break spaces': csv(rows('1\u202f234,50\u00a0$', '0,70', 'VRAI'), ';'),
    exponents: csv(rows('1.2345E+03', '7.0E-01')),
    'IDs with a point': csv(rows()).replace('1,simple', '1.0,simple'),
    apostrophes: csv(rows("1'234.50")),
    'a guarded code': csv(rows()).replace('00123', '="00123"'),
    'a workbook': workbook({ Products: rows(1234.5, 0.1 * 7, ['t="b"', '<v>1</v>']) }),
    'a workbook with numbers and text': workbook({ Products: [['Prices'], [], ...rows('1.234,50', 0.7, 1)] }),
  }),
)('%s gives the same catalog as the clean file', async ([, twin], { app }) => {
  await importing(app, csv(rows()));
  expect(await variantsOf(app)).toMatchObject([{ sku: '00123', price: '1234.50', stock: 1200 }, { price: '0.70' }]);

  const report = await expectNoChange(app, twin);

  expect(report).toMatchObject({ errors: [], products: counts(0, 0, 2), categories: counts(0, 0, 3) });
});

describe('encodings', () => {
  test.for([
    'Pièce à côté',
    'Œufs, cœur',
    'Süße Äpfel',
    '¡Niño pequeño!',
    'Coração maçã',
    'Caffè più',
    'Blåbær smørrebrød',
    'Men’s 5 m² – 20 €',
  ])('%s is read as Windows-1252, with a warning', async (name, { app }) => {
    const { warnings } = await importing(app, iconv.encode(named(`"${name}"`), 'windows-1252'));

    expect(messages(warnings)).toContain('Read as Windows-1252');
    expect(await catalog(app)).toMatchObject([{ name }]);
  });

  test.for([
    ['windows-1250', 'Żółty ręcznik'],
    ['windows-1250', 'Černý čaj'],
    ['windows-1250', 'Fürdőszoba'],
    ['windows-1251', 'Чашка'],
    ['windows-1253', 'Κούπα'],
    ['windows-1254', 'Kaşık'],
    ['shift_jis', '湯のみ'],
    ['gbk', '茶杯'],
    ['macintosh', 'Café crème'],
    ['cp850', 'Käse'],
  ])('%s is asked for, and then read: %s', async ([encoding, name], { app }) => {
    const file = iconv.encode(named(name), encoding);

    expect(await importing(app, file)).toMatchObject({
      refused: true,
      errors: [{ message: expect.stringContaining('--encoding') }],
    });
    await importing(app, file, { encoding });
    expect(await catalog(app)).toMatchObject([{ name }]);
  });

  test('one invalid byte deep in UTF-8 is named by its line', async ({ app }) => {
    const lines = Array.from({ length: 9000 }, (_, n) => `p${n},Crème\n`).join('');

    const { errors } = await importing(
      app,
      Buffer.concat([Buffer.from(`Handle,Title\n${lines}z,Caf`), Buffer.of(0xe9)]),
    );

    expect(messages(errors)).toContain('Line 9002 holds bytes that are not UTF-8');
  });

  test('an unknown encoding is refused', async ({ app }) => {
    expect(messages((await importing(app, named('A'), { encoding: 'elvish' })).errors)).toContain(
      'not a known encoding',
    );
  });
});

test("another currency's sign and a shortened code each get a warning", async ({ app }) => {
  const { warnings } = await importing(app, [
    'SKU,Name,Published,Regular price',
    '1.23457E+12,A,1,€5',
    'b,B,1,US$5',
    'c,C,1,R$ 5',
  ]);

  expect(places(warnings)).toEqual([
    [2, 'Regular price'],
    [4, 'Regular price'],
    [2, 'SKU'],
  ]);
});

describe('a row that says "Total"', () => {
  const names = async (app) => (await catalog(app)).map(({ name }) => name);
  const footers = ({ warnings }) => warnings.filter(({ message }) => message.includes('looks like a footer'));

  test.for([
    [['name,price,stock', 'Mug,5,2', 'Total,$5.00,2'], [3]],
    [
      ['sku;name;price', 'M;Mug;5', 'Subtotal;;5', ';TOTAL:;1.234,567'],
      [3, 4],
    ],
    [['slug,name,price,currency', 'mug,Mug,5,USD', 'Total,,5,USD'], [3]],
    [['```csv', 'name,price', 'Mug,5', '```'], [4]],
  ])('is left out at the end of a table, with a warning: %j', async ([file, rows], { app }) => {
    const report = await importing(app, file);

    expect(footers(report)).toMatchObject(rows.map((row) => ({ row, message: expect.stringContaining('left out') })));
    expect(await names(app)).toEqual(['Mug']);
  });

  test.for(
    [
      ['name,price', 'Total,5', 'Mug,5'],
      ['name,price', 'Mug,5', 'Total,5', 'Mug,6'],
      ['name,price', 'Total,5'],
      ['name,sku,price', 'Mug,1,5', 'Total,2,5'],
      ['name,price,status', 'Mug,5,1', 'Total,5,0'],
      ['name,price,brand', 'Mug,5,', 'Total,5,Acme'],
      ['slug,name,price', 'total,Total,5', 'total,,6'],
    ].map((file) => ({ file })),
  )('is imported, with a warning, where it may be a product: $file', async ({ file }, { app }) => {
    const report = await importing(app, file);

    expect(footers(report)[0].message).toContain('read as a product');
    expect(report.variants).toEqual(counts(file.length - 1));
    expect(await names(app)).toContain('Total');
  });
});

test.for(['5 kg', '1 23', '1.200', '$'])('the price %s is not guessed at', async (price, { app }) => {
  expect(places((await importing(app, ['Handle,Title,Variant Price', `a,A,${price}`])).errors)).toEqual([
    [2, 'Variant Price'],
  ]);
});

test('a local date is read, unless it can be read in two ways', async ({ app }) => {
  const sale = (sku, ends) => `${sku},${sku},10,8,${ends}`;
  const top = 'SKU,Name,Regular price,Sale price,Date sale price ends';

  await importing(app, [top, sale('a', '31.01.2001'), sale('b', '13/2/2099 23:59'), sale('c', '5-Jan-01')]);

  expect((await variantsOf(app)).map(({ price }) => price)).toEqual(['10.00', '8.00', '10.00']);
  const { errors } = await importing(app, [top, sale('d', '1/12/2090'), sale('e', '30.02.2030')]);
  expect(messages(errors)).toMatch(/can be .*-12-01 or .*-01-12.*\n.*is not a date/);
});

describe('workbooks', () => {
  test('cells are read as the sheet shows them', async ({ app }) => {
    const rich = [
      't="inlineStr"',
      '<is><r><t>湯</t></r><r><t xml:space="preserve">のみ 1</t></r><rPh><t>ユ</t></rPh></is>',
    ];
    const sheet = [
      ['SKU', 'Name', 'GTIN, UPC, EAN, or ISBN', 'Regular price', '', 'Arrives'],
      [
        ['s="2"', '<v>42</v>'],
        rich,
        ['', '<v>4.006381333931E+12</v>'],
        ['s="3"', '<f>A1*2</f><v>19.899999999999999</v>'],
        '',
        ['s="1"', '<v>47514</v>'],
      ],
    ];

    const { warnings } = await importing(app, workbook({ Notes: [['Read me']], '.Old': rows(), Stock: sheet }));

    expect(messages(warnings)).toContain('Only the sheet "Stock" is read, and not "Notes"');
    expect(await catalog(app)).toMatchObject([
      {
        name: '湯のみ 1',
        properties: { Arrives: '2030-01-31' },
        variants: [{ sku: '00042', barcode: '4006381333931', price: '19.90' }],
      },
    ]);
  });

  test("a sheet's numbers do not settle the decimal mark of its text, and a formula needs its result", async ({
    app,
  }) => {
    expect(messages((await importing(app, workbook({ A: rows('1,800', 0.7) }))).errors)).toContain('--decimal');
    expect(places((await importing(app, workbook({ A: rows(['', '<f>1+1</f>']) }))).errors)).toEqual([
      [2, 'Regular price'],
    ]);
  });

  test.for([workbook({ A: [['Home > Pots, Pans']] }), '"Home > Pots, Pans",,\r\nHome,,'])(
    'a category list can come from a spreadsheet: %#',
    async (file, { app }) => {
      await importing(app, 'Home > Pots, Pans');
      expect((await importing(app, file)).categories).toEqual(counts(0, 0, 2));
    },
  );
});

test.for([
  ['old .xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['.ods', zipOf({ 'content.xml': '<a/>' })],
  ['an image', Buffer.from('89504e470d0a1a0a', 'hex')],
  ['an archive', zipOf({ 'products.csv': named('A') })],
  ['damaged or cut off', workbook({ A: rows() }).subarray(0, 500)],
  ['is empty', workbook({ A: [] })],
  ['is empty', Buffer.from('fffe', 'hex')],
  ['not a text file', Buffer.from('7f454c4602010100000000000000', 'hex')],
])('the message says "%s"', async ([cause, file], { app }) => {
  expect(await importing(app, file)).toMatchObject({
    refused: true,
    errors: [{ message: expect.stringContaining(cause) }],
  });
});

test("the size limit holds for text and for a workbook's unpacked size, whatever it claims", async ({ start }) => {
  const app = await start({ config: { settings: { transfer: { maxFileBytes: 20_000 } } } });
  const large = workbook({ A: [header, ['1', 'simple', 'a', 'x'.repeat(30_000)]] });
  const understated = Buffer.from(large);
  // A directory entry has its unpacked size 22 bytes before its name.
  understated.writeUInt32LE(100, understated.lastIndexOf('xl/strings.xml') - 22);
  const errorsOf = async (file) => messages((await importing(app, file)).errors);

  expect(await errorsOf(named('x'.repeat(20_000)))).toContain('The file is larger than the limit of 20000 bytes');
  expect(await errorsOf(large)).toContain('Unpacked, the workbook is larger');
  expect(await errorsOf(understated)).toContain('too many bytes');
});

test('one bad row in 5,000 writes nothing, and is named', async ({ app }) => {
  const lines = Array.from({ length: 5000 }, (_, n) => `s${n};P ${n};${n === 4320 ? 'free' : '1,50'}`);

  const { errors } = await importing(app, ['SKU;Name;Regular price', ...lines]);

  expect(errors).toEqual([{ row: 4322, column: 'Regular price', message: '"free" is not a number' }]);
  expect(await catalog(app)).toEqual([]);
});
