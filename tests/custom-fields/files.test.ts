import { DeleteCustomField, ListCustomFields } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { exported } from '../transfer/exports.ts';
import { counts, expectNoChange, importing, places } from '../transfer/files.ts';
import { create, customOf, define, patch } from './support.ts';

const stored = (app, type = 'products') => customOf(app.as('admin').http, type);
const kinds = async (app) =>
  Object.fromEntries((await app.query(ListCustomFields, {})).items.map(({ key, kind }) => [key, kind]));

test('an export brings every value back exactly', async ({ app, start }) => {
  const copy = await start({});
  const { http } = app.as('admin');
  for (const store of [app, copy]) {
    for (const kind of ['text', 'number', 'boolean', 'date', 'list', 'html']) await define(store, kind, kind);
    await define(store, 'text', 'text', { on: 'variants', public: false });
    await define(store, 'text', 'text', { on: 'categories' });
  }
  await importing(app, [
    'name,options,price,variant.custom.text',
    'Coat,Size: S,1,small',
    'Coat,Size: M,1,',
    'Hat,,2,sole',
  ]);
  await create(http, 'categories', { name: 'Coats', custom: { text: 'warm' } });
  for (const custom of [
    {
      text: '=1+1',
      number: 1.234,
      boolean: false,
      date: '2030-01-31',
      list: ['a, b', 'c;d', '"e"', '-f'],
      html: '<p>a &amp; b</p>',
    },
    { text: "'007\r\nx", number: -1e-7, boolean: true, date: '2030-01-31T00:00:00.000Z', list: ['["x"]'] },
    { text: '007', number: 1e21, list: ['a|b'] },
    { number: -1.5 },
  ])
    expect((await create(http, 'products', { name: 'Scarf', custom })).status).toBe(201);

  const { text } = await exported(app);
  expect((await importing(copy, text)).errors).toEqual([]);
  for (const type of ['products', 'variants', 'categories'])
    expect(await stored(copy, type)).toEqual(await stored(app, type));
  expect((await stored(copy, 'variants')).slice(0, 3)).toEqual([{ text: 'small' }, {}, { text: 'sole' }]);
  await expectNoChange(app, text);
  expect((await exported(app, 'shopify')).omissions.map(({ message }) => message)).toContain(
    'Fields that other domains add are left out',
  );
});

test.for([
  ['table', 'Name,Price,Cloth', 'Coat,1,Wool'],
  ['woocommerce', 'ID,Type,Name,Regular price,Cloth', '1,simple,Coat,1,Wool'],
  ['shopify', 'Handle,Title,Variant Price,Cloth', 'coat,Coat,1,Wool'],
])('a column of the format %s is mapped to a field', async ([format, ...lines], { app }) => {
  await define(app, 'fabric', 'text');
  const options = { map: ['Cloth=custom.fabric'] };
  const report = await importing(app, lines, options);
  expect(report).toMatchObject({
    format,
    products: counts(1),
    unknownColumns: [],
    fields: expect.arrayContaining(['custom.fabric']),
  });
  expect(await stored(app)).toEqual([{ fabric: 'Wool' }]);
  await expectNoChange(app, lines, options);
  expect((await importing(app, [lines[0], lines[1].replace('Wool', '')], options)).products).toEqual(counts(0, 1));
  expect(await stored(app)).toEqual([{}]);
});

test('a table of SKUs and one field updates that field', async ({ app }) => {
  await define(app, 'batch', 'number', { on: 'variants' });
  await importing(app, ['name,sku,options', 'Coat,A,Size: S', 'Coat,B,Size: M']);
  const report = await importing(app, ['sku,custom.batch', 'B,7']);
  expect([report.variants, await stored(app, 'variants')]).toEqual([counts(0, 1), [{}, { batch: 7 }]]);
});

test('cells are read as people save them, and a bad one is reported where it stands', async ({ app }) => {
  for (const kind of ['number', 'boolean', 'date', 'list', 'text']) await define(app, kind, kind);
  await define(app, 'fit', 'choice', { choices: ['Slim'] });
  const header = 'name;custom.number;custom.boolean;custom.date;custom.list;Custom.Fit';
  const report = await importing(
    app,
    [header, 'A;1.234,5;WAHR;31/01/2030;a | b;slim', 'B;-2,500;no;02/03/2030 00:00;a, b;', 'C;many;maybe;soon;;Wide'],
    { skipInvalid: true },
  );
  expect(await stored(app)).toEqual([
    { number: 1234.5, boolean: true, date: '2030-01-31', list: ['a', 'b'], fit: 'Slim' },
    { number: -2.5, boolean: false, date: '2030-03-02', list: ['a', 'b'] },
  ]);
  expect(places(report.errors)).toEqual(
    ['custom.number', 'custom.boolean', 'custom.date', 'Custom.Fit'].map((column) => [4, column]),
  );

  const tooLong = await importing(app, ['name,custom.text', `D,${'x'.repeat(70_000)}`]);
  expect([tooLong.refused, places(tooLong.errors), (await stored(app)).length]).toEqual([
    true,
    [[2, 'custom.text']],
    2,
  ]);
});

const attribute = (n) => `Attribute ${n} name,Attribute ${n} value(s),Attribute ${n} visible`;
const woo = [
  `ID,Type,Name,Parent,Regular price,${[1, 2, 3].map(attribute)}`,
  '1,variable,Coat,,,Size,"S, M",1,Outer fabric,"Wool, Silk",1,Margin,High,0',
  '2,variation,Coat - S,id:1,5,Size,S,,,,,,,',
  '3,simple,Hat,,5,Outer Fabric,Felt,1,Origin,Peru,1,,,',
];

test("WooCommerce's visible attributes become fields", async ({ app }) => {
  const options = { createFields: true };
  const dry = await importing(app, woo, { ...options, dryRun: true });
  expect((await importing(app, [...woo, '4,simple,Bad,,x,,,,,,,,,'], options)).refused).toBe(true);
  expect(await kinds(app)).toEqual({});

  expect(await importing(app, woo, options)).toEqual(dry);
  expect(await kinds(app)).toEqual({ outer_fabric: 'list', origin: 'text' });
  expect(await stored(app)).toEqual([{ outer_fabric: ['Wool', 'Silk'] }, { outer_fabric: ['Felt'], origin: 'Peru' }]);
  await expectNoChange(app, woo, options);
});

test("Shopify's metafields become fields, unless their key is held", async ({ app }) => {
  const { id } = await define(app, 'old', 'text');
  const { body } = await create(app.as('admin').http, 'products', { name: 'First' });
  await patch(app.as('admin').http, 'products', body.data.id, { custom: { old: 'x' } });
  await app.command(DeleteCustomField, { id });
  const columns = ['custom.width', 'shopify.color-pattern', 'custom.code', 'custom.empty', 'custom.old'];
  const lines = [
    `Handle,Title,Option1 Name,Option1 Value,Variant Price,${columns.map((key) => `Label (product.metafields.${key})`)}`,
    'coat,Coat,Size,S,1,1.250,red; blue,007,,y',
    'coat,,,M,1,,,,,',
  ];

  const { warnings } = await importing(app, lines, { createFields: true });
  expect(await kinds(app)).toEqual({ width: 'number', 'color-pattern': 'list', code: 'text' });
  expect((await stored(app))[1]).toEqual({ width: 1.25, 'color-pattern': ['red', 'blue'], code: '007' });
  expect(warnings.map(({ message }) => message).join()).toContain('"custom.old" cannot be created');
  await expectNoChange(app, lines, { createFields: true });
});

test('the flag works over HTTP', async ({ app }) => {
  const response = await app.as('editor').http.post('/api/v1/imports?createFields=true', woo.join('\n'));
  expect(response.body.data.attributes.options.createFields).toBe(true);
  await app.drain();
  expect(await kinds(app)).toEqual({ outer_fabric: 'list', origin: 'text' });
});
