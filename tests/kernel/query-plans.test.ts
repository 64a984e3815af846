import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { EnsureCategoryPaths, SaveProducts } from 'shelfline/contracts';
import { createTestApp } from 'shelfline/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { unaidedStatementsOf } from '../support/statements.ts';

// Speed is guarded here by what SQLite is asked to do, and never by the clock.

const folder = mkdtempSync(join(tmpdir(), 'shelfline-'));
const database = join(folder, 'store.db');
let app;
let sqlite;

beforeAll(async () => {
  app = await createTestApp({ config: { database } });
  const { paths } = await app.command(EnsureCategoryPaths, { paths: [['Home', 'Lamps']] });
  const products = Array.from({ length: 600 }, (_, n) => ({
    ...{ name: `Lamp ${n}`, status: 'published', brand: 'Acme', tags: ['new'], categoryIds: [paths[0][1]] },
    variants: [{ sku: `L-${n}`, price: n + 1 }],
  }));
  await app.command(SaveProducts, { products });
  sqlite = new Sqlite(database, { readonly: true });
});

afterAll(async () => {
  sqlite.close();
  await app.close();
  rmSync(folder, { recursive: true });
});

async function plansOf(path) {
  const statements = await unaidedStatementsOf(app, async () =>
    expect((await app.as('anonymous').http.get(`/api/v1/${path}`)).status).toBe(200),
  );
  return statements.map(({ text, parameters }) => ({
    text,
    parameters,
    steps: sqlite
      .prepare(`explain query plan ${text}`)
      .all(parameters)
      .map(({ detail }) => detail),
  }));
}

const readsWholeTable = (step) =>
  /^SCAN (products|product_variants|product_categories|product_tags|product_totals|categories|posts|link)$/.test(step);

test.for([
  ['products/by-slug/lamp-7?include=variants', 2],
  ['products?sort=name&include=variants', 4],
  ['products?filter[sku]=L-7', 4],
  ['products?filter[category]=home&sort=name', 8],
  ['products?filter[brand]=acme', 4],
  ['products?filter[tag]=new', 4],
  ['products?filter[search]=lamp', 4],
  ['categories?filter[parent]=null', 7],
  ['categories/by-slug/home?include=subcategories', 7],
])('%s takes %i statements, and reads no table whole', async ([path, count]) => {
  const plans = await plansOf(path);

  expect(plans).toHaveLength(count);
  expect(plans.flatMap(({ steps }) => steps).filter(readsWholeTable)).toEqual([]);
});

const sorts = ['name', '-name', 'slug', 'price', '-price', 'createdAt', '-updatedAt', '-publishedAt'];

test.for(sorts.flatMap((sort) => [sort, `${sort}&page[number]=20`]))(
  'a page sorted by %s comes in the order of an index',
  async (sort) => {
    const { steps } = (await plansOf(`products?sort=${sort}&filter[category]=home`)).find(({ text }) =>
      text.includes(' offset '),
    );

    expect(steps.filter((step) => step.includes('TEMP B-TREE FOR ORDER BY'))).toEqual([]);
  },
);

test.for(['category]=home', 'brand]=acme', 'tag]=new&filter[inStock]=true', 'inStock]=true'])(
  'the total of filter[%s is read from those that writes keep',
  async (filter) => {
    const steps = (await plansOf(`products?filter[${filter}`)).flatMap((plan) => plan.steps);

    expect(steps).toContainEqual(expect.stringMatching(/^SEARCH product_totals .*kind=\? AND key=\?/));
  },
);

test("the roots' counts read neither their subtrees nor their products' links", async () => {
  const texts = (await plansOf('categories?filter[parent]=null')).map(({ text }) => text);

  expect(texts.filter((text) => /subtree|product_categories/.test(text))).toEqual([]);
});

test.for([
  [2, 25],
  [23, 25],
  [24, 0],
])('page %i of 24 steps over %i products', async ([number, skipped]) => {
  const plans = await plansOf(`products?sort=name&page[number]=${number}`);

  expect(plans.filter(({ text }) => text.includes(' offset ')).map(({ parameters }) => parameters.at(-1))).toEqual([
    skipped,
  ]);
});

test('a search with facets is not worked out again until something is written', async () => {
  const read = () => app.as('anonymous').http.get('/api/v1/products?filter[search]=lamp&withFacets=true');
  const searches = (statements) => statements.filter(({ text }) => text.includes('product_search')).length;

  expect(searches(await unaidedStatementsOf(app, read))).toBe(5);
  expect(searches(await app.statementsOf(read))).toBe(0);
});

test.for([
  'products/by-slug/lamp-7?include=variants,categories',
  'products?filter[sku]=L-7',
  'categories/by-slug/home?include=subcategories',
  'categories?filter[parent]=null',
])('%s does not wait behind the long reads', async (path) => {
  const statements = await unaidedStatementsOf(app, async () =>
    expect((await app.as('anonymous').http.get(`/api/v1/${path}`)).status).toBe(200),
  );

  expect(statements.filter(({ aside }) => aside)).toEqual([]);
});
