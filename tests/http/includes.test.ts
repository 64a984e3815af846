import { EnsureCategoryPaths } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { expect } from 'vitest';
import { unaidedStatementsOf } from '../support/statements.ts';
import { idsOf, namesOf, test } from './client.ts';

async function family(app) {
  const home = await app.create(categoryFactory, { name: 'Home' });
  const lamps = await app.create(categoryFactory, { name: 'Lamps', parentId: home.id });
  const rugs = await app.create(categoryFactory, { name: 'Rugs', parentId: home.id });
  const desk = await app.create(categoryFactory, { name: 'Desk', parentId: lamps.id });
  return { home, lamps, rugs, desk };
}

test.for([
  ['', []],
  ['parent', ['Home']],
  ['parent.parent', ['Home']],
  ['parent,ancestors,parent', ['Home']],
  ['parent.subcategories', ['Home', 'Rugs']],
  ['subcategories.parent.parent', ['Desk', 'Home']],
])('include=%s brings each resource on the path, once', async ([include, names], { app, guest }) => {
  const { lamps } = await family(app);
  expect(namesOf((await guest.get(`/categories/${lamps.id}?include=${include}`)).body.included)).toEqual(names);
});

test('primary data is not repeated among the included', async ({ app, guest }) => {
  await family(app);
  expect((await guest.get('/categories?include=parent,subcategories')).body.included).toEqual([]);
});

test('a related link takes includes, also when it is empty', async ({ app, guest }) => {
  const { home, desk } = await family(app);
  expect(namesOf((await guest.get(`/categories/${desk.id}/parent?include=parent`)).body.included)).toEqual(['Home']);
  const { body } = await guest.get(`/categories/${home.id}/parent?include=parent`);
  expect(body).toMatchObject({ data: null, included: [] });
});

test('a sparse fieldset narrows primary and included resources alike', async ({ app, guest }) => {
  const { home, lamps } = await family(app);
  const { body } = await guest.get(`/categories/${lamps.id}?include=parent&fields[categories]=name,parent`);
  expect(body.data.attributes).toEqual({ name: 'Lamps' });
  expect(body.data.relationships.parent.data.id).toBe(home.id);
  expect(body.included[0].attributes).toEqual({ name: 'Home' });
});

test('an empty fieldset leaves no field, and what is included still comes', async ({ app, guest }) => {
  const { home, lamps } = await family(app);
  const { body } = await guest.get(`/categories/${lamps.id}?include=parent&fields[categories]=`);
  expect({ ...body.data.attributes, ...body.data.relationships }).toEqual({});
  expect(idsOf(body.included)).toEqual([home.id]);
});

test('a to-many include stops at 100, says so, and links to exactly the rest', async ({ app, guest }) => {
  const home = await app.create(categoryFactory);
  const children = await app.createMany(categoryFactory, 100, { parentId: home.id, position: 0 });
  const subcategories = async () =>
    (await guest.get(`/categories/${home.id}?include=subcategories`)).body.data.relationships.subcategories;

  const whole = await subcategories();
  expect(whole.meta).toEqual({ total: 100, capped: false });
  expect(whole.links.next).toBeUndefined();

  children.push(...(await app.createMany(categoryFactory, 5, { parentId: home.id, position: 0 })));
  const { data, meta, links } = await subcategories();
  expect(meta).toEqual({ total: 105, capped: true });
  expect(idsOf([...data, ...(await guest.get(links.next)).body.data])).toEqual(idsOf(children).reverse());
});

test('capped ancestors go on from where they stopped', async ({ app, guest }) => {
  const { paths } = await app.command(EnsureCategoryPaths, { paths: [Array(106).fill('Level')] });
  const { body } = await guest.get(`/categories/${paths[0].at(-1)}?include=ancestors`);
  const { data, links } = body.data.relationships.ancestors;
  expect(idsOf([...data, ...(await guest.get(links.next)).body.data])).toEqual(paths[0].slice(0, -1));
});

test('a list with includes costs as many statements for 100 rows as for 1', async ({ app, guest }) => {
  await app.command(EnsureCategoryPaths, { paths: Array.from({ length: 100 }, (_, n) => [`Top ${n}`, 'Mid', 'Low']) });
  const cost = async (size) => {
    const url = `/categories?filter[name]=Mid&include=parent,subcategories.ancestors&page[size]=${size}`;
    return (await unaidedStatementsOf(app, async () => expect((await guest.get(url)).body.data).toHaveLength(size)))
      .length;
  };
  expect(await cost(100)).toBe(await cost(1));
});
