import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { EnsureCategoryPaths, ListProducts, SaveProducts, UpdateProduct } from 'shelfline/contracts';
import { createTestApp } from 'shelfline/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { everyDomain } from '../support/every-domain.ts';
import { unaidedStatementsOf } from '../support/statements.ts';

// Speed is guarded here by what SQLite is asked to do, and never by the clock.

const folder = mkdtempSync(join(tmpdir(), 'shelfline-'));
const database = join(folder, 'store.db');
let app;
let international;
let sqlite;

beforeAll(async () => {
  app = await createTestApp({ config: { database } });
  const { paths } = await app.command(EnsureCategoryPaths, { paths: [['Home', 'Lamps']] });
  const products = Array.from({ length: 600 }, (_, n) => ({
    ...{ name: `Lamp ${n}`, status: 'published', brand: 'Acme', tags: ['new'], categoryIds: [paths[0][1]] },
    variants: [{ sku: `L-${n}`, price: n + 1 }],
  }));
  await app.command(SaveProducts, { products });
  international = await createTestApp({ config: { ...everyDomain, database } });
  sqlite = new Sqlite(database, { readonly: true });
});

afterAll(async () => {
  sqlite.close();
  await app.close();
  await international.close();
  rmSync(folder, { recursive: true });
});

async function plansOf(path, shop = app) {
  const read = async () => expect((await shop.as('anonymous').http.get(`/api/v1/${path}`)).status).toBe(200);
  // The first read brings the read model up to date.
  await read();
  return (await shop.statementsOf(read)).map(({ text, parameters }) => ({
    text,
    parameters,
    steps: sqlite
      .prepare(`explain query plan ${text}`)
      .all(parameters)
      .map(({ detail }) => detail),
  }));
}

const readsWholeTable = (step) =>
  /^SCAN (products|product_variants|product_categories|categories|posts|link|translated_\w+|pricing_prices)$/.test(
    step,
  );

// In each, one statement asks whether the custom fields' definitions may have changed.
test.for([
  ['products/by-slug/lamp-7?include=variants', 3],
  ['products?sort=name&include=variants', 6],
  ['products?filter[sku]=L-7', 6],
  ['products?filter[category]=home&sort=name', 6],
  ['products?filter[brand]=acme', 5],
  ['products?filter[tag]=new', 5],
  ['products?filter[search]=lamp', 5],
  ['products?sort=-price&page[number]=20', 5],
  ['categories?filter[parent]=null', 4],
  ['categories/by-slug/home?include=subcategories', 4],
])('%s takes %i statements, and reads no table whole', async ([path, count]) => {
  const plans = await plansOf(path);

  expect(plans).toHaveLength(count);
  expect(plans.flatMap(({ steps }) => steps).filter(readsWholeTable)).toEqual([]);
});

test.for([
  'products/by-slug/lamp-7?include=variants',
  'products?sort=name&include=variants',
  'products?filter[category]=home&filter[q]=lamp&withFacets=true',
  'products/suggestions?filter[q]=lam',
  'categories?filter[search]=lam&sort=name',
  'categories/by-slug/home?include=subcategories',
])('%s reads no table whole in a locale and a currency, and costs nothing more without them', async (path) => {
  const foreign = await plansOf(`${path}&locale=de&currency=JPY`, international);
  const textsOf = (plans) => plans.map(({ text }) => text);

  expect(textsOf(foreign).join()).toContain('translated_texts');
  expect(foreign.flatMap(({ steps }) => steps).filter(readsWholeTable)).toEqual([]);
  expect(textsOf(await plansOf(path, international))).toEqual(textsOf(await plansOf(path)));
});

test('a list after a write reads only the product that changed, and its own page', async () => {
  const list = () => app.query(ListProducts, { q: 'lamp', withFacets: true, page: { size: 1 } });
  const { items } = await list();
  await app.command(UpdateProduct, { id: items[0].id, brand: 'Other' });

  const sent = JSON.stringify((await app.statementsOf(list)).map(({ parameters }) => parameters));

  // Two products at most, and two categories.
  expect(new Set(sent.match(/[0-9a-f-]{36}/g)).size).toBeLessThanOrEqual(4);
  expect(sent).toContain(items[0].id);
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
