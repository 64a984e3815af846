import {
  CountProductsOfCategories,
  GetCategoriesByIds,
  ListCategories,
  ListProducts,
  ListVariants,
} from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchDatabase } from '../support/scratch.ts';
import {
  catalogOf,
  comparable,
  facetsOf,
  fold,
  matching,
  readStore,
  sorted,
  withOptionsAsShown,
} from './naive-catalog.ts';
import { lensOf, readForeign } from './naive-perspectives.ts';
import { drawing, hour, international, kindsOfWrite, refused, stockShop, write } from './random-shop.ts';

const idsOf = (records) => records.map(({ id }) => id);
const readerOf = (app, isStaff) => app.as(isStaff ? 'viewer' : 'anonymous');
const ask = (app, { isStaff, perspective, ...input }, more) =>
  readerOf(app, isStaff).query(ListProducts, { ...input, ...more }, perspective);
const isRanked = ({ q, search, sort }) => Boolean(q || search) && sort.length === 0;

/** Applications on one store, of which any may write, and any must then answer as the naive catalog does. */
async function openShop(apps, seed, isInternational) {
  const draw = drawing(seed, isInternational);
  const known = await stockShop(apps[0], draw, isInternational);
  const anyApp = () => apps[draw.below(apps.length)];
  const seen = { writes: new Set(), totals: new Set() };

  async function compare(app, store, question) {
    const catalog = catalogOf(store, question.perspective);
    const meant = withOptionsAsShown(store, catalog, question);
    const why = JSON.stringify(question);
    const expected = idsOf(sorted(matching(catalog, meant), question.sort, question.perspective?.locale));
    const page = isRanked(question) ? { number: 1, size: 100 } : { number: 1 + draw.below(2), size: 2 + draw.below(9) };
    const { items, total, facets } = await ask(app, question, { page, withFacets: true });

    if (isRanked(question)) expect(idsOf(items).sort(), why).toEqual(expected.sort());
    else expect(idsOf(items), why).toEqual(expected.slice((page.number - 1) * page.size, page.number * page.size));
    expect({ total, ...comparable(facets) }, why).toEqual({ total: expected.length, ...facetsOf(catalog, meant) });
    const shown = ({ id, slug, price }) => ({ id, slug, price: price === null ? null : Number(price) });
    expect(catalog.map(shown), why).toEqual(expect.arrayContaining(items.map(shown)));
    seen.totals.add(total);
  }

  /** A random question would seldom notice one stale price, or one stale name of a category. */
  async function compareWhole(app, store, locale) {
    const perspective = { locale, currency: 'JPY' };
    const catalog = catalogOf(store, perspective);
    const { name } = lensOf(store, perspective).texts(store.categories[draw.below(store.categories.length)]);
    for (const question of [{ sort: ['price'] }, { sort: ['name'], q: fold(name) }]) {
      const asked = { ...question, isStaff: true, perspective };
      const { items } = await ask(app, asked, { page: { size: 100 } });
      expect(idsOf(items), JSON.stringify(asked)).toEqual(idsOf(sorted(matching(catalog, asked), asked.sort, locale)));
    }
  }

  async function compareCategories(app, store, locale) {
    const search = ['', 'r', 'ANG', 'ie'][draw.below(4)];
    const sort = [draw.below(2) ? 'name' : '-name'];
    const all = store.categories.map(lensOf(store, { locale }).texts);
    const expected = sorted(
      all.filter(({ name }) => fold(name).includes(fold(search))),
      sort,
      locale,
    );

    const { items, total } = await app.query(ListCategories, { search, sort }, { locale });
    expect({ items, total }, `${locale} ${search} ${sort}`).toEqual({ items: expected, total: expected.length });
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
    async store(app) {
      const store = await readStore(app, known);
      return isInternational ? { ...store, ...(await readForeign(app, known)) } : store;
    },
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
      const store = given ?? (await shop.store(app));
      const catalog = catalogOf(store);
      for (let asked = 0; asked < 3; asked++) await compare(app, store, draw.question());
      if (isInternational) {
        const locale = international.locales[draw.below(international.locales.length)];
        await compareWhole(app, store, locale);
        await compareCategories(app, store, locale);
      }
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

async function startApps(start, count, isInternational) {
  const config = { ...(isInternational && international), ...(count > 1 && { database: scratchDatabase() }) };
  if (count === 1) return [await start({ config })];
  return [await start({ config }), await start({ config })];
}

test.for([
  ['one application', 1, 12_000],
  ['two applications on one store', 2, 34_000],
  ['one application, in locales and currencies', 1, 23_000, true],
  ['two applications on one store, in locales and currencies', 2, 45_000, true],
])('lists, totals and facets are those of a naive catalog: %s', async ([, count, seed, isInternational], { start }) => {
  const shop = await openShop(await startApps(start, count, isInternational), seed, isInternational);

  for (let step = 0; step < 110; step++) {
    const app = shop.anyApp();
    const move = shop.draw.below(10);
    if (move < 6) await shop.write(app).catch(refused);
    else if (move < 8) shop.moveClock();
    else {
      const before = await shop.store(app);
      // A store in memory has one connection, so there an outside reader waits for the transaction.
      await transact(shop, app, move === 8, () => count > 1 && shop.check(shop.anyApp(), before));
    }
    await shop.check(shop.anyApp());
  }

  expect([...shop.seen.writes].sort()).toEqual(kindsOfWrite(isInternational).sort());
  expect(shop.seen.totals.size).toBeGreaterThan(10);
});

const shops = [
  ['as stored', false],
  ['in locales and currencies', true],
];

test.for(shops)(
  'a crawl meets each unchanged product once, whatever is written between its pages: %s',
  async ([, isInternational], { start }) => {
    const shop = await openShop(await startApps(start, 2, isInternational), 56_000, isInternational);
    const searches = [{}, {}, { q: 'velvet', sort: [] }, { search: 'rug', sort: [] }];
    let checked = 0;

    for (let crawl = 0; crawl < 20; crawl++) {
      const { isStaff, sort, inStock, perspective } = shop.draw.question();
      const question = { isStaff, sort, inStock, perspective, ...searches[crawl % searches.length] };
      const listed = async () =>
        matching(catalogOf(await shop.store(shop.anyApp()), perspective), question).map((one) => JSON.stringify(one));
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
  },
);

test.for(shops)(
  'an application that followed the writes ranks and counts as one that has just started: %s',
  async ([, isInternational], { start }) => {
    const config = { ...(isInternational && international), database: scratchDatabase() };
    const perspective = isInternational ? { locale: 'de-CH', currency: 'JPY' } : undefined;
    const old = await start({ config });
    const shop = await openShop([old], 78_000, isInternational);
    for (let step = 0; step < 40; step++) {
      await shop.write(old).catch(refused);
      await old.query(ListProducts, { q: 'lamp' }, perspective);
    }
    const fresh = await start({ config });

    for (const q of ['lamp', 'velvet rugs', 'zebra lamp black', 'velvt', 'acme garden', 'l', 'dunkle leuchten']) {
      for (const isStaff of [true, false]) {
        const question = { isStaff, q, perspective, withFacets: true };
        expect(await ask(old, question), q).toEqual(await ask(fresh, question));
      }
    }
  },
);
