import { AsyncResource } from 'node:async_hooks';
import { defineDomain, defineScope } from 'shelfline';
import {
  AdjustStock,
  CreateCategory,
  CreateProduct,
  conflict,
  DeleteCategory,
  DeleteProduct,
  FindProducts,
  GetAllCategories,
  GetCategoriesByIds,
  ImportFile,
  SaveProducts,
  ScanProducts,
  TransferTables,
  UpdateProduct,
} from 'shelfline/contracts';
import { customFieldFactory } from 'shelfline/factories/customFields';
import { test } from 'shelfline/testing';
import { describe, expect } from 'vitest';
import { exported } from './exports.ts';
import { counts, fileOf, importing } from './files.ts';

/** Two batches of products. */
const shop = (price, more = []) => [
  'Handle,Title,Product Category,Variant SKU,Variant Price',
  ...Array.from({ length: 110 }, (_, n) => `p${n},Product ${n},Home > Shelf ${n % 3},SKU-${n},${price}`),
  ...more,
];
const stock = ['Handle,Variant SKU,Variant Inventory Qty', 'p1,SKU-1,5', 'p105,SKU-105,5'];

const bySlug = async (app, slug) => (await app.query(FindProducts, { slugs: [slug] }))[0];
const sell = (app) => app.command(AdjustStock, { reference: 'order', lines: [{ sku: 'SKU-1', delta: -2 }] });

/** A domain that holds an import up before it rehearses a batch, by its number. */
function pauses() {
  const { scope, guard } = defineScope({ name: 'pauses' });
  const state = { batches: 0, at: 0, work: undefined };
  const run = () => (++state.batches === state.at ? state.work() : undefined);

  /** Imports the file, and lets the work write once the first batch has been rehearsed. Were the lock held, it would hang. */
  function during(app, file, work, options) {
    Object.assign(state, { batches: 0, at: 2, work: AsyncResource.bind(work) });
    return importing(app, file, options);
  }
  return { domains: [defineDomain({ ...scope, guards: [guard(SaveProducts, run)] })], during, state };
}

/** What two stores have in common if the same things happened in both. */
async function contentOf(app) {
  const [{ items }, categories] = [await app.query(ScanProducts, {}), await app.query(GetAllCategories, {})];
  const slugOf = (id) => categories.find((category) => category.id === id)?.slug;
  const products = items.map(({ slug, name, brand, price, available, categoryIds, variants }) => [
    slug,
    [name, brand, price, available, categoryIds.map(slugOf), variants.map(({ sku, stock }) => [sku, stock])],
  ]);
  return {
    products: Object.fromEntries(products),
    categories: categories.map(({ slug, parentId, position }) => [slug, slugOf(parentId), position]).sort(),
    events: app.events.map(({ name, payload }) => [name, payload.label, Object.keys(payload.changes ?? {})]),
  };
}

const fill = async (app) => [await importing(app, shop(5)), await importing(app, stock)];
const emptyShelf = (app) => app.command(CreateCategory, { name: 'Home' });

describe('a write during the preparation gives what it would have given before the import', () => {
  test.for([
    ['a sale', fill, sell],
    [
      'an edit',
      fill,
      async (app) => app.command(UpdateProduct, { id: (await bySlug(app, 'p2')).id, brand: 'Acme', price: '6' }),
    ],
    ['a deleted product', fill, async (app) => app.command(DeleteProduct, { id: (await bySlug(app, 'p3')).id })],
    ['a product with a slug of the file', undefined, (app) => app.command(CreateProduct, { name: 'Mine', slug: 'p4' })],
    ['a category that the file creates', undefined, emptyShelf],
    [
      'a deleted category',
      emptyShelf,
      async (app) => app.command(DeleteCategory, { id: (await app.query(GetAllCategories, {}))[0].id }),
    ],
    ['another import', undefined, (app) => importing(app, shop(7))],
  ])('%s', async ([, setUp, write], { start }) => {
    const { domains, during } = pauses();
    const [app, inOrder] = [await start({ domains }), await start()];
    for (const one of [app, inOrder]) await setUp?.(one);
    await write(inOrder);

    const report = await during(app, shop(6), () => write(app));

    expect(report).toEqual(await importing(inOrder, shop(6)));
    expect(await contentOf(app)).toEqual(await contentOf(inOrder));
  });
});

test("products stay in the file's order when a batch between two others is worked out again", async ({ start }) => {
  const { domains, during, state } = pauses();
  const app = await start({ domains });
  const slugs = Array.from({ length: 210 }, (_, n) => `p${n}`);
  const file = ['Handle,Title,Variant Price', ...slugs.map((slug) => `${slug},Product,5`)];
  const meddle = async () => {
    state.at = 3;
    state.work = AsyncResource.bind(() => app.command(CreateProduct, { name: 'Mine', slug: 'p150' }));
  };

  await during(app, file, meddle);

  const listed = [];
  for (let page = {}; page.next !== null; listed.push(...page.items.map(({ slug }) => slug)))
    page = await app.query(ScanProducts, { after: page.next });
  // Three rehearsals, and one batch under the lock.
  expect(state.batches).toBe(4);
  expect(listed.filter((slug) => slug !== 'p150')).toEqual(slugs.filter((slug) => slug !== 'p150'));
});

test('a sale is kept, and only its batch is worked out again', async ({ start }) => {
  const { domains, during, state } = pauses();
  const app = await start({ domains });
  await fill(app);

  await during(app, shop(6), () => sell(app));

  expect((await bySlug(app, 'p1')).variants).toMatchObject([{ price: '6.00', stock: 3 }]);
  // Two rehearsals, the sale, and one batch under the lock.
  expect(state.batches).toBe(4);
});

test('a sale during the preparation of an edited export is a conflict', async ({ start }) => {
  const { domains, during } = pauses();
  const app = await start({ domains });
  await fill(app);
  const edited = (await exported(app)).text.replaceAll('5.00', '6.00');

  const report = await during(app, edited, () => sell(app), { keepNewer: true });

  expect(report).toMatchObject({
    products: counts(0, 109, 1),
    conflicts: [{ message: expect.stringContaining('Product 1"') }],
  });
  expect((await bySlug(app, 'p1')).variants).toMatchObject([{ price: '5.00', stock: 3 }]);
});

test('a guard sees the categories that the import creates', async ({ start }) => {
  const { scope, guard } = defineScope({ name: 'strict', uses: [GetCategoriesByIds] });
  const refuseShelves = guard(SaveProducts, async ({ products }, { query }) => {
    const categories = await query(GetCategoriesByIds, { ids: products[0].categoryIds });
    if (categories.some(({ name }) => name.startsWith('Shelf'))) throw conflict('No shelves');
  });
  const app = await start({ domains: [defineDomain({ ...scope, guards: [refuseShelves] })] });

  await expect(importing(app, shop(5))).rejects.toThrow('No shelves');
  expect(await contentOf(app)).toEqual({ products: {}, categories: [], events: [] });
});

describe('the write lock', () => {
  async function stagesOf(app, file, options) {
    const stages = new Set();
    const report = await importing(app, file, { ...options, onProgress: ({ stage }) => stages.add(stage) });
    return { stages: [...stages], ...report };
  }

  test('is not needed for a dry run, a refusal or an unchanged file', async ({ app }) => {
    const stages = ['reading'];
    expect(await stagesOf(app, shop(5), { dryRun: true })).toMatchObject({ stages, categories: counts(4) });
    expect(await stagesOf(app, shop(5, ['z,Z,,Z,dear']))).toMatchObject({ stages, refused: true });
    expect(await stagesOf(app, shop(5))).toMatchObject({ stages: ['reading', 'saving'] });
    expect(await stagesOf(app, shop(5))).toMatchObject({ stages, products: counts(0, 0, 110) });

    const moved = shop(5).map((line) => line.replace('Shelf 0', 'Attic'));
    const { changes, ...dry } = await stagesOf(app, moved, { dryRun: true });
    expect([dry.stages, changes.records[0].fields]).toEqual([
      stages,
      [{ field: 'categoryIds', from: 'Shelf 0', to: 'Attic' }],
    ]);
  });

  test('is taken for a custom field only if its value changes', async ({ app }) => {
    await app.create(customFieldFactory, { key: 'origin' });
    const file = (origin) => ['slug,name,price,custom.origin', `mug,Mug,5,${origin}`];
    await importing(app, file('Peru'));

    expect(await stagesOf(app, file('Peru'))).toMatchObject({ stages: ['reading'], products: counts(0, 0, 1) });
    expect(await stagesOf(app, file('Chad'))).toMatchObject({ stages: ['reading', 'saving'], products: counts(0, 1) });
  });

  test('is taken by a dry run whose rows depend on earlier ones', async ({ app }) => {
    const rows = Array.from({ length: 100 }, (_, n) => `,Product ${n},5`);
    const file = ['slug,name,price', ...rows, 'product-0,Other,5'];

    const { stages, errors } = await stagesOf(app, file, { dryRun: true });

    expect(stages).toEqual(['reading', 'saving']);
    expect(errors).toMatchObject([{ row: 102, message: expect.stringContaining("An earlier row's product") }]);
  });
});

test("another domain's rows in an export are saved once", async ({ start }) => {
  const { scope, contribute } = defineScope({ name: 'notes' });
  const seen = [];
  const table = { name: 'note', columns: ['text'], claims: () => false, save: async (rows) => void seen.push(...rows) };
  const app = await start({
    domains: [defineDomain({ ...scope, contributions: [contribute(TransferTables, () => table)] })],
  });

  await importing(app, ['record,slug,name,note.text', 'product,mug,Mug,', 'note,,,Hello']);

  expect(seen).toEqual([{ number: 3, cells: { text: 'Hello' } }]);
});

test('a replay that goes wrong after its first write leaves nothing twice', async ({ app }) => {
  await importing(app, [
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price',
    'a,A,Size,S,S,5',
    'a,,,M,M,5',
  ]);
  const before = app.events.length;

  const { variants } = await importing(app, ['sku,price', 'S,7', 'M,8']);

  expect(variants).toEqual(counts(0, 2));
  expect(await bySlug(app, 'a')).toMatchObject({ price: '7.00', maxPrice: '8.00' });
  expect(app.events.slice(before).filter(({ name }) => /variant/i.test(name))).toHaveLength(2);
});

test('a preparation that outgrows memory waits in a file', async ({ app }) => {
  const text = (n) => `${n} ${'é'.repeat(40_000)}`;
  const rows = Array.from({ length: 130 }, (_, n) => `p${n},Product,${text(n)}`);

  await app.command(ImportFile, { file: fileOf(['Handle,Title,Body (HTML)', ...rows].join('\n')) });

  expect((await bySlug(app, 'p129')).description).toBe(text(129));
});
