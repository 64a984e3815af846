import { CountProductsOfCategories, GetCategoriesByIds, ListProducts, ListVariants } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchDatabase } from '../support/scratch.ts';
import { comparable, facetsOf, matching, readCatalog, sorted } from './naive-catalog.ts';
import { drawing, hour, kindsOfWrite, refused, stockShop, write } from './random-shop.ts';

const idsOf = (records) => records.map(({ id }) => id);
const readerOf = (app, isStaff) => app.as(isStaff ? 'viewer' : 'anonymous');
const ask = (app, { isStaff, ...input }, more) => readerOf(app, isStaff).query(ListProducts, { ...input, ...more });
const isRanked = ({ q, search, sort }) => Boolean(q || search) && sort.length === 0;

/** Applications on one store, of which any may write, and any must then answer as the naive catalog does. */
async function openShop(apps, seed) {
  const draw = drawing(seed);
  const known = await stockShop(apps[0], draw);
  const anyApp = () => apps[draw.below(apps.length)];
  const seen = { writes: new Set(), totals: new Set() };

  async function compare(app, catalog, question) {
    const why = JSON.stringify(question);
    const expected = idsOf(sorted(matching(catalog, question), question.sort));
    const page = isRanked(question) ? { number: 1, size: 100 } : { number: 1 + draw.below(2), size: 2 + draw.below(9) };
    const { items, total, facets } = await ask(app, question, { page, withFacets: true });

    if (isRanked(question)) expect(idsOf(items).sort(), why).toEqual(expected.sort());
    else expect(idsOf(items), why).toEqual(expected.slice((page.number - 1) * page.size, page.number * page.size));
    expect({ total, ...comparable(facets) }, why).toEqual({ total: expected.length, ...facetsOf(catalog, question) });
    seen.totals.add(total);
  }

  async function compareCounts(app, catalog, isStaff) {
    const reader = readerOf(app, isStaff);
    const counts = await reader.query(CountProductsOfCategories, { ids: known.categories });
    for (const { id, slug } of await reader.query(GetCategoriesByIds, { ids: known.categories }))
      expect(counts[id], slug).toBe(matching(catalog, { isStaff, category: [slug] }).length);
    const variants = matching(catalog, { isStaff }).flatMap((product) => (isStaff ? product.all : product.variants));
    expect((await reader.query(ListVariants, { page: { size: 1 } })).total).toBe(variants.length);
  }

  const shop = {
    ...{ draw, seen, anyApp },
    catalog: (app) => readCatalog(app, known),
    async write(app) {
      const drawn = draw.write();
      await write(app, drawn, known);
      seen.writes.add(drawn.kind);
    },
    moveClock() {
      const time = hour(draw.below(6) - 2);
      for (const app of apps) app.clock.set(time);
    },
    async check(app, given) {
      const catalog = given ?? (await shop.catalog(app));
      for (let asked = 0; asked < 3; asked++) await compare(app, catalog, draw.question());
      await compareCounts(app, catalog, draw.below(2) === 0);
      known.deleted = idsOf((await app.query(ListProducts, { deleted: true, page: { size: 100 } })).items);
      expect(known.deleted.filter((id) => idsOf(catalog).includes(id))).toEqual([]);
    },
  };
  return shop;
}

/** `meanwhile` is a reader outside the transaction, which runs while that is open. */
async function transact(shop, app, isRolledBack, meanwhile) {
  const rollback = new Error('Rolled back');
  const written = Promise.withResolvers();
  const outside = written.promise.then(meanwhile);
  await app
    .transaction(async () => {
      for (let round = 0; round < 2; round++) {
        await shop.write(app);
        await shop.check(app);
      }
      written.resolve();
      await outside;
      if (isRolledBack) throw rollback;
    })
    .catch((error) => error === rollback || refused(error));
}

async function startApps(start, count) {
  if (count === 1) return [await start()];
  const config = { database: scratchDatabase() };
  return [await start({ config }), await start({ config })];
}

test.for([
  ['one application', 1, 12_000],
  ['two applications on one store', 2, 34_000],
])('lists, totals and facets are those of a naive catalog: %s', async ([, count, seed], { start }) => {
  const shop = await openShop(await startApps(start, count), seed);

  for (let step = 0; step < 110; step++) {
    const app = shop.anyApp();
    const move = shop.draw.below(10);
    if (move < 6) await shop.write(app).catch(refused);
    else if (move < 8) shop.moveClock();
    else {
      const before = await shop.catalog(app);
      // A store in memory has one connection, so there an outside reader waits for the transaction.
      await transact(shop, app, move === 8, () => count > 1 && shop.check(shop.anyApp(), before));
    }
    await shop.check(shop.anyApp());
  }

  expect([...shop.seen.writes].sort()).toEqual(kindsOfWrite.toSorted());
  expect(shop.seen.totals.size).toBeGreaterThan(10);
});

test('a crawl meets each unchanged product once, whatever is written between its pages', async ({ start }) => {
  const shop = await openShop(await startApps(start, 2), 56_000);
  const searches = [{}, {}, { q: 'velvet', sort: [] }, { search: 'rug', sort: [] }];
  let checked = 0;

  for (let crawl = 0; crawl < 16; crawl++) {
    const { isStaff, sort, inStock } = shop.draw.question();
    const question = { isStaff, sort, inStock, ...searches[crawl % searches.length] };
    const listed = async () => matching(await shop.catalog(shop.anyApp()), question).map((one) => JSON.stringify(one));
    let unchanged = await listed();
    const met = [];
    for (let after = ''; after !== null; ) {
      const { items, next } = await ask(shop.anyApp(), question, { page: { after, size: 3 } });
      met.push(...idsOf(items));
      after = next;
      await shop.write(shop.anyApp()).catch(refused);
      if (shop.draw.below(5) === 0) shop.moveClock();
      const current = await listed();
      unchanged = unchanged.filter((one) => current.includes(one));
    }

    const ids = idsOf(unchanged.map((one) => JSON.parse(one)));
    expect(met.filter((id) => ids.includes(id)).sort(), JSON.stringify(question)).toEqual(ids.sort());
    checked += ids.length;
  }
  expect(checked).toBeGreaterThan(60);
});

test('an application that followed the writes ranks and counts as one that has just started', async ({ start }) => {
  const config = { database: scratchDatabase() };
  const old = await start({ config });
  const shop = await openShop([old], 78_000);
  for (let step = 0; step < 40; step++) {
    await shop.write(old).catch(refused);
    await old.query(ListProducts, { q: 'lamp' });
  }
  const fresh = await start({ config });

  for (const q of ['lamp', 'velvet rugs', 'zebra lamp black', 'velvt', 'acme garden', 'l']) {
    for (const isStaff of [true, false]) {
      const question = { isStaff, q, withFacets: true };
      expect(await ask(old, question), q).toEqual(await ask(fresh, question));
    }
  }
});
