import { attach, defineDomain, defineScope } from 'shelfline';
import { anyone, ByIds, command, Id, perId, query, UpdateProduct, z } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { clientOf, namesOf, productDocument } from '../http/client.ts';
import { exported } from '../transfer/exports.ts';
import { counts, expectNoChange, importing } from '../transfer/files.ts';

/** Products gain the filterable attribute `extra`, which is kept as it is given. */
async function appWith(start, kind, schema) {
  const values = new Map();
  const load = query('extras.get', { permission: anyone, input: ByIds, output: perId(schema) });
  const write = command('extras.set', {
    permission: UpdateProduct.permission,
    input: z.strictObject({ id: Id, value: schema.nullable() }),
    output: z.void(),
  });
  const { scope, handle } = defineScope({ name: 'extras' });
  const extras = defineDomain({
    ...scope,
    handlers: [
      handle(load, () => Object.fromEntries(values)),
      handle(write, ({ id, value }) => void (value === null ? values.delete(id) : values.set(id, value))),
    ],
    attachments: [attach('products', { attributes: { extra: { load, write, field: { kind, filterable: true } } } })],
  });
  return start({ domains: [extras] });
}

const shopWith = async (...given) => clientOf((await appWith(...given)).as('admin'));

test.for([
  ['list', z.array(z.string()), [[], ['milk'], ['nuts']]],
  ['text', z.string(), ['', 'milk', 'nuts']],
])('an empty %s is no value, and sorts last', async ([kind, schema, values], { start }) => {
  const api = await shopWith(start, kind, schema);
  for (const [at, name] of ['Salt', 'Cream', 'Cake'].entries())
    await api.post('/products', productDocument({ name, extra: values[at] }));

  const { data, meta } = (await api.get('/products?sort=extra&facets=extra')).body;
  expect(namesOf(data)).toEqual(['Cream', 'Cake', 'Salt']);
  expect(meta.facets.extra.map(({ value }) => value)).toEqual(['milk', 'nuts']);
});

test('a bad day is refused with an example of a good one', async ({ start }) => {
  const api = await shopWith(start, 'date', z.iso.date());

  expect((await api.post('/products', productDocument({ name: 'Cake', extra: 'soon' }))).body.errors).toMatchObject([
    { detail: 'Must be a date such as 2030-01-31', source: { pointer: '/data/attributes/extra' } },
  ]);
});

test.for([
  ['list', z.array(z.string()), [], ['milk']],
  ['text', z.string(), '', 'milk'],
])(
  'a blank cell leaves an empty %s as it is, and clears a filled one',
  async ([kind, schema, empty, filled], { start }) => {
    const app = await appWith(start, kind, schema);
    const api = clientOf(app.as('admin'));
    await api.post('/products', productDocument({ name: 'Bread', price: '1.00', extra: empty }));
    await api.post('/products', productDocument({ name: 'Cake', price: '1.00', extra: filled }));
    const { text } = await exported(app);

    await expectNoChange(app, text);
    expect((await importing(app, text.replace('milk', ''))).products).toEqual(counts(0, 1, 1));
    const { data } = (await api.get('/products?sort=name')).body;
    expect(data.map(({ attributes }) => attributes.extra)).toEqual([empty, null]);
  },
);
