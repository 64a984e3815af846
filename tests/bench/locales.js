import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { mediansInTurn, msOf, printTable, shown, verdict } from './figures.js';
import { builtPackage, launch, repository, scratch, settled, shelflineOn } from './processes.js';
import { fillStore, read, send, storeOf } from './scale.js';

const [tags, currencies] = [
  ['en', 'de'],
  ['EUR', 'JPY'],
];
const settings = { SHELFLINE_LOCALES: tags.join(), SHELFLINE_CURRENCIES: currencies.join() };

/**
 * Translates and prices everything, in SQL, which takes seconds. Only some words change, and a yen stands for a cent,
 * so that a search finds the same products in both perspectives.
 */
function translateAndPrice(store) {
  const db = new (createRequire(join(repository, 'package.json'))('better-sqlite3'))(join(scratch, store));
  const texts = (type, field, text) => `
    insert into translated_texts (record_id, locale, field, type, attribute, original, text)
    select id, 'de', '${field}', '${type}', '${field}', '', ${text} from ${type} where ${field} is not null;`;
  const german = (column) =>
    `replace(replace(replace(${column}, 'copper', 'kupfer'), 'Copper', 'Kupfer'), 'oak', 'öl')`;
  const prices = (code) =>
    `insert into pricing_prices (variant_id, currency, price) select id, '${code}', price from product_variants where price is not null;`;
  db.exec(`pragma synchronous = off; begin;
    ${texts('products', 'name', german('name'))}
    ${texts('products', 'description', german('description'))}
    ${texts('products', 'slug', "slug || '-de'")}
    ${texts('categories', 'name', "replace(replace(name, 'Shelf', 'Regal'), 'Aisle', 'Gang')")}
    ${texts('categories', 'slug', "slug || '-de'")}
    ${currencies.map(prices).join('')}
    commit`);
  db.close();
}

const stored = { word: 'copper', department: 'department-3', size: 'Size', limit: 150, more: '' };
const foreign = {
  word: 'kupfer',
  department: 'department-3-de',
  size: 'Größe',
  limit: 15_000,
  more: '&locale=de&currency=JPY',
};

const searches = [
  ['A word in 4 of 5 products, with every facet', ({ word }) => `filter[q]=${word}`],
  ['The same by name', ({ word }) => `filter[q]=${word}&sort=name`],
  [
    'The word, a department and a size in stock up to a price, by price, with every facet',
    ({ word, department, size, limit }) =>
      `filter[q]=${word}&filter[category]=${department}&filter[option][${encodeURIComponent(size)}]=M&filter[inStock]=true&filter[maxVariantPrice]=${limit}&sort=price`,
  ],
];

async function timeSearches(server) {
  const phrase = { locale: 'de', kind: 'optionName', original: stored.size, text: foreign.size };
  await send(server, 'phrases', 'POST', { type: 'phrases', attributes: phrase });
  const { id } = (await read(server, 'products/by-slug/product-5')).data;
  let writes = 0;
  const write = () =>
    send(server, `products/${id}`, 'PATCH', { type: 'products', id, attributes: { brand: `Maker ${writes++ % 2}` } });

  const rows = [];
  for (const [work, queryOf] of searches) {
    const paths = [stored, foreign].map((terms) => `products?${queryOf(terms)}&withFacets=true${terms.more}`);
    const [own, other] = [await read(server, paths[0]), await read(server, paths[1])];
    assert.ok(own.meta.total > 0, work);
    assert.equal(other.meta.total, own.meta.total, work);
    const repeated = await mediansInTurn(40, paths, (path) => msOf(() => send(server, path)));
    const afterWrite = await mediansInTurn(31, paths, async (path) => {
      // Both models catch up first, so that the timed read has one change to catch up with.
      for (const each of paths) await send(server, each);
      await write();
      await settled(server, 5);
      return msOf(() => send(server, path));
    });
    const compared = ([usual, unusual]) => `${shown(usual)} → ${shown(unusual, 'ms')}, ${shown(unusual / usual, '×')}`;
    rows.push([
      work,
      `${compared(afterWrite)}. ${verdict('1.5×', afterWrite[1] <= afterWrite[0] * 1.5)}`,
      compared(repeated),
    ]);
  }
  return rows;
}

/** The loads of a process of its own, so that each figure is what is held once the garbage is gone. */
async function loadsWith(store, config) {
  const script = join(import.meta.dirname, 'in-process.js');
  const args = ['--expose-gc', script, builtPackage(), 'models', JSON.stringify({ database: store, ...config })];
  return JSON.parse((await launch(process.execPath, args).ended).output);
}

async function costsOf(store) {
  const [plain] = await loadsWith(store, {});
  const [first, second] = await loadsWith(store, { locales: tags });
  const [priced] = await loadsWith(store, { settings: { pricing: { currencies } } });
  const added = ({ mb, seconds }, shares = 1) => ({
    mb: (mb - plain.mb) / shares,
    seconds: (seconds - plain.seconds) / shares,
  });
  return [
    ['One language and one currency', plain],
    ['Having locales adds', added(first)],
    ['Each further locale adds, once it is read', second],
    ['Each further currency adds, to each locale', added(priced, currencies.length)],
  ].map(([what, { mb, seconds }]) => [what, shown(mb, 'MB'), shown(seconds, 's')]);
}

/** After `scale` it takes that part's store, and so imports nothing. */
export async function locales(count) {
  const store = storeOf(count);
  if (!existsSync(join(scratch, store))) await fillStore(count);
  const shelfline = shelflineOn(store, settings);
  // The first start makes the two domains' tables.
  await (await shelfline.serve()).stop();
  translateAndPrice(store);

  const server = await shelfline.serve();
  const rows = await timeSearches(server);
  const peak = shown(server.peakMb(), 'MB');
  await server.stop();
  printTable(
    `From the default to a second locale and currency, at ${shown(count)} products`,
    ['Search', 'First after a write', 'Repeated'],
    rows,
  );
  printTable('The read model in locales and currencies', ['Model', 'Memory', 'Time to load'], await costsOf(store));
  console.log(`\nThe server's peak memory, with two locales and three currencies, was ${peak}.`);
}
