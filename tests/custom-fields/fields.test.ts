import {
  CreateCustomField,
  CustomFieldDeleted,
  DeleteCustomField,
  DescribeCustomFields,
  GetCustomValues,
  ListAuditEntries,
  RestoreCustomField,
  UpdateCustomField,
} from 'shelfline/contracts';
import { customFieldFactory } from 'shelfline/factories/customFields';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { create, customOf, define, patch } from './support.ts';

const product = async (app, name, custom) => {
  const response = await create(app.as('editor').http, 'products', { name, status: 'published', custom });
  expect(response.body.errors).toBeUndefined();
  return response.body.data.id;
};

test('a definition needs little, and a bad one is refused at its field', async ({ app }) => {
  const post = (attributes) =>
    app.as('editor').http.post('/api/v1/custom-fields', {
      data: { type: 'customFields', attributes: { on: 'products', ...attributes } },
    });
  expect((await post({ label: 'Care instructions' })).body.data.attributes).toMatchObject({
    key: 'care_instructions',
    kind: 'text',
    public: true,
    filterable: false,
    valuesCount: 0,
  });
  expect((await post({ key: 'fit', choices: ['Slim'] })).body.data.attributes).toMatchObject({
    kind: 'choice',
    label: 'fit',
  });

  for (const [attributes, status, field] of [
    [{}, 422, 'key'],
    [{ key: 'a.b' }, 422, 'key'],
    [{ key: 'FIT' }, 409, 'key'],
    [{ key: 'a', kind: 'choice' }, 422, 'choices'],
    [{ key: 'a', kind: 'html', filterable: true }, 422, 'filterable'],
    [{ key: 'a', on: 'users' }, 422, 'on'],
  ]) {
    const response = await post(attributes);
    expect([response.status, response.body.errors[0].source.pointer]).toEqual([status, `/data/attributes/${field}`]);
  }
  await expect(app.as('viewer').command(CreateCustomField, { on: 'posts', key: 'a' })).rejects.toMatchObject({
    kind: 'forbidden',
  });
});

test('values are checked by kind, merged by key, and removed by null', async ({ app }) => {
  const { http } = app.as('editor');
  for (const kind of ['text', 'number', 'boolean', 'date', 'list', 'html']) await define(app, kind, kind);
  await define(app, 'choice', 'choice', { choices: ['S', 'M'] });
  const id = await product(app, 'Coat', {
    text: ' Wool ',
    number: 0,
    boolean: false,
    date: '2030-01-31',
    list: ['a', 'a', 'b'],
  });
  await patch(http, 'products', id, { custom: { text: null, choice: 'M', html: '<b>x</b><script>1</script>' } });
  const stored = { number: 0, boolean: false, date: '2030-01-31', list: ['a', 'b'], choice: 'M', html: '<b>x</b>' };
  expect(await customOf(http, 'products')).toEqual([stored]);

  const bad = {
    text: 1,
    number: '1',
    boolean: 'yes',
    date: '2030-02-30',
    list: 'a',
    choice: 'XL',
    unknown: 1,
    constructor: 1,
  };
  const { status, body } = await patch(http, 'products', id, { name: 'Other', custom: bad });
  expect([status, body.errors.map(({ source }) => source.pointer)]).toEqual([
    422,
    Object.keys(bad).map((key) => `/data/attributes/custom/${key}`),
  ]);
  expect((await http.get(`/api/v1/products/${id}`)).body.data.attributes).toMatchObject({
    name: 'Coat',
    custom: stored,
  });
});

test('products are filtered, ranged, counted and searched by their fields', async ({ app }) => {
  const { http } = app.as('anonymous');
  await define(app, 'fabric', 'text', { filterable: true, searchable: true });
  await define(app, 'width', 'number', { filterable: true });
  const all = [
    { fabric: 'Wool', width: 10 },
    { fabric: 'Wool', width: 20 },
    { fabric: 'Silk', width: 30 },
  ];
  for (const custom of all) await product(app, 'Scarf', custom);

  expect(await customOf(http, 'products', 'filter[custom][fabric]=Wool')).toEqual(all.slice(0, 2));
  expect(await customOf(http, 'products', 'filter[custom][width][min]=15&filter[custom][width][max]=30')).toEqual(
    all.slice(1),
  );
  expect(await customOf(http, 'products', 'filter[search]=silk')).toEqual(all.slice(2));
  expect((await http.get('/api/v1/products?facets=custom')).body.meta.facets.custom).toEqual({
    fabric: [
      { value: 'Wool', count: 2 },
      { value: 'Silk', count: 1 },
    ],
    width: { min: 10, max: 30 },
  });
});

test('a field that is not public is for staff alone', async ({ app }) => {
  await define(app, 'supplier', 'text', { public: false, filterable: true, searchable: true });
  const id = await product(app, 'Coat', { supplier: 'Zebulon' });
  const [visitor, staff] = [app.as('anonymous'), app.as('viewer')];

  expect(await customOf(staff.http, 'products', 'filter[search]=zebulon')).toEqual([{ supplier: 'Zebulon' }]);
  expect(await customOf(visitor.http, 'products')).toEqual([{}]);
  expect(await customOf(visitor.http, 'products', 'filter[search]=zebulon')).toEqual([]);
  expect((await visitor.http.get('/api/v1/products?filter[custom][supplier]=Zebulon')).status).toBe(400);
  expect((await visitor.http.get('/api/v1/custom-fields')).body.data).toEqual([]);
  expect(await visitor.query(GetCustomValues, { ids: [id] })).toEqual({});
  expect(await visitor.query(DescribeCustomFields, { type: 'products' })).toEqual([]);
});

test('values follow a new key or kind, and a change that they do not fit is refused', async ({ app }) => {
  const { http } = app.as('editor');
  const { id } = await define(app, 'size', 'text');
  await product(app, 'A', { size: '12' });
  const odd = await product(app, 'B', { size: 'Large' });

  for (const change of [{ kind: 'number' }, { kind: 'choice', choices: ['12'] }]) {
    const { status, body } = await patch(http, 'customFields', id, change);
    expect([status, body.errors[0].detail]).toEqual([
      409,
      expect.stringContaining(`(1), such as "Large" in the record ${odd}`),
    ]);
  }
  expect((await patch(http, 'customFields', id, { on: 'posts' })).status).toBe(409);
  expect(await customOf(http, 'products')).toEqual([{ size: '12' }, { size: 'Large' }]);

  await patch(http, 'products', odd, { custom: { size: null } });
  await app.command(UpdateCustomField, { id, key: 'width', kind: 'number', filterable: true });
  expect(await customOf(http, 'products', 'filter[custom][width][min]=12')).toEqual([{ width: 12 }]);
});

test('a deleted field keeps its values and its key until it is restored', async ({ app }) => {
  const { http } = app.as('editor');
  const { id } = await define(app, 'fabric', 'text');
  await product(app, 'Coat', { fabric: 'Wool' });

  await app.command(DeleteCustomField, { id });
  expect(app.published(CustomFieldDeleted)[0].changes.valuesCount.from).toBe(1);
  expect(await customOf(http, 'products')).toEqual([{}]);
  await expect(define(app, 'fabric', 'number')).rejects.toThrow(`The deleted field ${id}`);

  await app.command(RestoreCustomField, { id });
  expect(await customOf(http, 'products')).toEqual([{ fabric: 'Wool' }]);
});

test('a deleted field with no values frees its key', async ({ app }) => {
  const { id, key } = await app.command(CreateCustomField, customFieldFactory.make());
  await app.command(DeleteCustomField, { id });
  await define(app, key, 'number');
  await expect(app.command(RestoreCustomField, { id })).rejects.toMatchObject({ kind: 'conflict' });
});

test.for([
  ['categories', ['categories'], { name: 'Coats' }],
  ['posts', ['users', 'blog'], { title: 'News' }],
])('%s have fields without the other owners', async ([type, domains, attributes], { start }) => {
  const app = await start({ only: [...domains, 'customFields'] });
  await define(app, 'note', 'text', { on: type });
  await define(app, 'unused', 'text');
  const { body } = await create(app.as('admin').http, type, { ...attributes, custom: { note: 'Hello' } });
  expect(body.data.attributes.custom).toEqual({ note: 'Hello' });
});

test('a date in a filter is a real day, or a time with a zone', async ({ app }) => {
  await define(app, 'due', 'date', { filterable: true });
  await product(app, 'Coat', { due: '2030-03-02T10:00:00Z' });
  const from = (date) => app.http.get(`/api/v1/products?filter[custom][due][min]=${encodeURIComponent(date)}`);

  for (const [date, total] of [
    ['2030-03-02', 1],
    ['2030-03-02T12:00:00+02:00', 1],
    ['2030-03-02T12:00:01+02:00', 0],
  ])
    expect((await from(date)).body.meta.total, date).toBe(total);
  for (const date of ['2030-02-30', '2030-03-02T10:00:00', '2030-03-02 10:00'])
    expect((await from(date)).body.errors, date).toMatchObject([
      { status: '400', source: { parameter: 'filter[custom][due][min]' } },
    ]);
});

test('a value of no kind and a reserved key are refused with the cause', async ({ app }) => {
  await define(app, 'sizes', 'list');
  const { body } = await create(app.http, 'products', { name: 'Coat', custom: { sizes: [38, 40] } });

  expect(body.errors).toMatchObject([{ detail: 'Must be text, a number, true, false or a list of texts' }]);
  await expect(define(app, '__proto__', 'text')).rejects.toThrow('cannot be used as a name');
});

test('the history shows a change of key', async ({ app }) => {
  const { id } = await define(app, 'cloth', 'text');
  await app.command(UpdateCustomField, { id, key: 'fabric' });
  await app.drain();

  const [renamed, created] = (await app.query(ListAuditEntries, {})).items;
  expect(renamed.changes).toEqual({ fieldKey: { from: 'cloth', to: 'fabric' } });
  expect(created.changes).toMatchObject({ fieldKey: { from: null, to: 'cloth' } });
});
