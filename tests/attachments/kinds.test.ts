import { attach, defineDomain, defineScope } from 'shelfline';
import { anyone, ByIds, command, Id, perId, query, UpdateProduct, z } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { clientOf, namesOf, productDocument } from '../http/client.ts';

/** Products gain the filterable attribute `extra`, which is kept as it is given. */
async function shopWith(start, kind, schema) {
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
      handle(write, ({ id, value }) => void values.set(id, value)),
    ],
    attachments: [attach('products', { attributes: { extra: { load, write, field: { kind, filterable: true } } } })],
  });
  return clientOf((await start({ domains: [extras] })).as('admin'));
}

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
