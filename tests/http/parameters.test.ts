import { defineDomain, defineResource, defineRoute, defineScope } from 'shelfline';
import { anyone, ByIds, ByOwners, Id, listInput, pageOf, perId, query } from 'shelfline/contracts';
import { expect } from 'vitest';
import { z } from 'zod';
import { test as base, clientOf, idsOf, refusalOf } from './client.ts';

const Text = z.string().max(9);
const Several = z.union([Text, z.array(Text)]).meta({ repeats: true });
const Kite = z.object({ id: Id });
const kites = [1, 2, 3].map((n) => ({ id: `00000000-0000-7000-8000-00000000000${n}` }));
const filters = { maker: Several, trait: z.record(Text, Several), span: z.record(Text, z.int()), q: Text, twin: Id };
const List = query('kites.list', {
  permission: anyone,
  input: listInput(filters, ['id'], { cursor: true }),
  output: pageOf(Kite).extend({ asked: z.unknown() }),
});
const Get = query('kites.get', { permission: anyone, input: ByIds, output: z.array(Kite) });
const Twins = query('kites.twins', { permission: anyone, input: ByOwners, output: perId(pageOf(Kite)) });
const Hint = query('kites.hint', { permission: anyone, input: z.strictObject({ q: Text }), output: z.string() });

const { scope, handle } = defineScope({ name: 'kites' });
const domain = defineDomain({
  ...scope,
  handlers: [
    handle(List, ({ page: { after, size }, sort, ...asked }) => {
      const rest = kites.filter(({ id }) => id > (after ?? ''));
      const next = rest.length > size ? rest[size - 1].id : null;
      return { items: rest.slice(0, size), total: kites.length, asked, ...(after !== undefined && { next }) };
    }),
    handle(Get, ({ ids }) => kites.filter(({ id }) => ids.includes(id))),
    handle(Twins, () => ({})),
    handle(Hint, ({ q }) => q),
  ],
  resources: [
    defineResource({
      ...{ type: 'kites', shape: Kite, list: List, byIds: Get, listMeta: async () => ({ wind: 'north' }) },
      relationships: { twins: { type: 'kites', load: Twins, filter: ['twin', 'id'] } },
    }),
  ],
  routes: [
    defineRoute({
      ...{ name: 'kites:hint', method: 'GET', path: '/kites/hint', message: Hint, filters: ['q'] },
      reply: (q) => ({ document: { meta: { q } } }),
    }),
  ],
});

const test = base.extend({
  api: async ({ start }, use) => use(clientOf((await start({ domains: [domain] })).as('admin'))),
});

test.for([
  ['filter[maker]=a,b', { maker: 'a,b' }],
  ['filter[maker]=a,b&filter[maker]=c', { maker: ['a,b', 'c'] }],
  ['filter[trait][Size%20%5BEU%5D]=4,5', { trait: { 'Size [EU]': '4,5' } }],
  ['filter[trait][a]=1&filter[trait][toString]=2&filter[trait][a]=3', { trait: { a: ['1', '3'], toString: '2' } }],
  ['filter[span][a]=12', { span: { a: 12 } }],
])('%s is read by the contract', async ([search, asked], { api }) => {
  expect(JSON.stringify((await api.get(`/kites?${search}`)).body.meta.asked)).toBe(JSON.stringify(asked));
});

test.for([
  'filter[trait][__proto__]=a',
  'filter[trait][far too long]=a',
  'filter[trait][a]=far-too-long',
  'filter[trait]=a',
  'filter[span][a]=wide',
  'filter[span][a]=1&filter[span][a]=2',
  'filter[maker]=a&filter[maker]=far-too-long',
  'page[after]=&page[number]=2',
  'withExtras=perhaps',
])('%s is refused at that parameter', async (search, { api }) => {
  expect(refusalOf(await api.get(`/kites?${search}`))).toEqual([400, search.split('=')[0]]);
});

test.for(['/kites', `/kites/${kites[0].id}/twins`, `/kites/${kites[0].id}/relationships/twins`])(
  '%s pages by cursor',
  async (path, { api }) => {
    const { body: first } = await api.get(`${path}?page[after]=&page[size]=2`);
    const { body: second } = await api.get(first.links.next);
    expect(idsOf([...first.data, ...second.data])).toEqual(idsOf(kites));
    expect(second.links).toMatchObject({ first: first.links.self, self: first.links.next, next: null });
    expect(first.links).not.toHaveProperty('last');
    expect(first.meta).not.toHaveProperty('next');
  },
);

test('withExtras=false leaves out the extras alone', async ({ api }) => {
  expect((await api.get('/kites')).body.meta).toEqual({ total: 3, asked: {}, wind: 'north' });
  expect((await api.get('/kites?withExtras=false')).body.meta).toEqual({ total: 3, asked: {} });
});

test('a route takes an input from a filter', async ({ api }) => {
  expect((await api.get('/kites/hint?filter[q]=red')).body.meta).toEqual({ q: 'red' });
  expect(refusalOf(await api.get('/kites/hint'))).toEqual([400, 'filter[q]']);
});

test('OpenAPI and the admin describe such filters', async ({ start }) => {
  const { http } = (await start({ domains: [domain] })).as('admin');
  const { parameters } = (await http.get('/api/v1/openapi.json')).body.paths['/api/v1/kites'].get;
  expect(parameters).toContainEqual(expect.objectContaining({ name: 'filter[maker]', explode: true }));
  expect(parameters).toContainEqual(expect.objectContaining({ name: 'filter[trait]', style: 'deepObject' }));
  const { resources } = (await http.get('/api/v1/resources')).body.meta;
  expect(resources.find(({ type }) => type === 'kites').filters).toMatchObject([
    { name: 'maker', widget: 'string', maxLength: 9 },
    { name: 'twin' },
  ]);
});
