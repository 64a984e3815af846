import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { catalogOf, writeForShelfline, writeTaxonomy } from './catalog.js';
import { isSmokeTest, medianOf, mediansInTurn, msOf, printTable, shown, verdict } from './figures.js';
import { importDuringSales } from './import-lock.js';
import { adminKey, repository, scratch, settled, shelflineOn } from './processes.js';
import { textQueries } from './text-engines.js';

const agent = new Agent({ keepAlive: true });

/** Reads are anonymous. Gives the body's bytes, so that parsing is no part of a time. */
export async function send({ url }, path, method = 'GET', data = undefined) {
  const headers = data ? { authorization: `Bearer ${adminKey}`, 'content-type': 'application/json' } : {};
  const response = await new Promise((resolve, reject) =>
    request(`${url}/api/v1/${path}`, { agent, method, headers }, resolve)
      .on('error', reject)
      .end(data && JSON.stringify({ data })),
  );
  const body = await buffer(response);
  assert.ok(response.statusCode < 300, `${path}: ${response.statusCode}`);
  return body;
}
export const read = async (server, path) => JSON.parse(await send(server, path));

const sameVariant = 'filter[option][Size]=M&filter[inStock]=true&filter[maxVariantPrice]=150';
const lookup = 'products/by-slug/product-777?include=variants';

/** Each with the products that it must count, if it is a list of them. */
const reads = [
  ['A product by slug', lookup],
  ['Products by SKU', 'products?filter[sku]=SKU-777-S', ({ slug }) => slug === 'product-777'],
  ['A first page by name', 'products?sort=name', () => true],
  [
    'A department, by name',
    'products?filter[category]=department-3&sort=name',
    ({ category }) => category[0] === 'Department 3',
  ],
  ['An aisle, by price', 'products?filter[category]=aisle-13&sort=price', ({ category }) => category[1] === 'Aisle 13'],
  ['A brand', 'products?filter[brand]=maker+7', ({ brand }) => brand === 'Maker 7'],
  ['A tag', 'products?filter[tag]=line+3', ({ tags }) => tags.includes('line 3')],
  [
    'A department in stock',
    'products?filter[category]=department-3&filter[inStock]=true',
    ({ category }) => category[0] === 'Department 3',
  ],
  [
    'A price range in stock, by price',
    'products?filter[minPrice]=50&filter[maxPrice]=60&filter[inStock]=true&sort=price',
  ],
  [
    'A department and a brand',
    'products?filter[category]=department-3&filter[brand]=maker+3',
    ({ category, brand }) => category[0] === 'Department 3' && brand === 'Maker 3',
  ],
  [
    'A department up to a price',
    'products?filter[category]=department-3&filter[maxPrice]=100',
    ({ category, variants }) => category[0] === 'Department 3' && variants.some(({ cents }) => cents <= 10_000),
  ],
  ['A size in stock, up to a price', `products?${sameVariant}`],
  ['Everything, with every facet', 'products?withFacets=true'],
  ['Search for a rare word', `products?filter[q]=${textQueries.rare}`],
  ['The same with every facet', `products?filter[q]=${textQueries.rare}&withFacets=true`],
  ['Search for a word in 4 of 5 products', `products?filter[q]=${textQueries.common}`],
  ['The same with every facet', `products?filter[q]=${textQueries.common}&withFacets=true`],
  ['The same by the strict rule', `products?filter[search]=${textQueries.common}&withFacets=true`],
  ['Search for two common words', `products?filter[q]=${textQueries.twoCommon}`],
  ['Three common words, one mistyped, with every facet', 'products?filter[q]=coper+lamps+for+garden&withFacets=true'],
  [
    'A common word, a department and a size in stock up to a price, with every facet',
    `products?filter[q]=copper&filter[category]=department-3&${sameVariant}&sort=price&withFacets=true`,
  ],
  ['Suggestions for three letters', 'products/suggestions?filter[q]=cop'],
  ['The ten roots with their counts', 'categories?filter[parent]=null'],
  ['A category with its subcategories and their counts', 'categories/by-slug/aisle-13?include=subcategories'],
];

/** How long after it listens a server has answered each kind of read, in seconds. */
async function startOf(shelfline) {
  const server = await shelfline.serve();
  const listening = performance.now();
  const start = [];
  for (const path of ['products/by-slug/product-777', 'products', 'products?filter[q]=copper']) {
    await send(server, path);
    start.push((performance.now() - listening) / 1000);
  }
  return { server, start };
}

export const storeOf = (count) => `scale-${count}.db`;

/** Imports the catalog with the command, and delivers the import's events. With `duringSales`, a server takes writes meanwhile. */
export async function fillStore(count, { duringSales = false } = {}) {
  const catalog = catalogOf(count);
  writeForShelfline(join(scratch, 'scale.csv'), catalog);
  const shelfline = shelflineOn(storeOf(count));
  const runImport = () => shelfline.import('scale.csv');
  const selling = duringSales ? await shelfline.serve() : undefined;
  const { report, seconds, meanwhile } = await (selling
    ? importDuringSales(selling, join(scratch, storeOf(count)), runImport)
    : runImport());
  assert.deepEqual([report.products.created, report.categories.created], [count, count / 10]);
  const first = selling ?? (await shelfline.serve());
  await settled(first);
  await first.stop();
  return { catalog, shelfline, seconds, meanwhile };
}

async function shopOf(count) {
  const { catalog, shelfline, seconds, meanwhile } = await fillStore(count, { duringSales: true });
  const { server, start } = await startOf(shelfline);
  for (const [, path, counts] of reads) {
    if (counts) assert.equal((await read(server, path)).meta.total, catalog.filter(counts).length, path);
  }

  const idOf = async (type, slug) => (await read(server, `${type}/by-slug/${slug}`)).data.id;
  const patch = (type, id, fields) => send(server, `${type}/${id}`, 'PATCH', { type, id, ...fields });
  const product = await idOf('products', 'product-3');
  const [aisle, ...departments] = await Promise.all(
    ['aisle-13', 'department-4', 'department-3'].map((slug) => idOf('categories', slug)),
  );
  let isPublished = true;
  return {
    count,
    seconds,
    meanwhile,
    server,
    start,
    create: (turn) =>
      send(server, 'products', 'POST', { type: 'products', attributes: { name: `New ${turn}`, price: 5 } }),
    reprice: (turn) => patch('products', product, { attributes: { price: turn + 1 } }),
    flipStatus() {
      isPublished = !isPublished;
      return patch('products', product, { attributes: { status: isPublished ? 'published' : 'draft' } });
    },
    async moveAisle(turn) {
      const parent = { data: { type: 'categories', id: departments[turn % 2] } };
      await patch('categories', aisle, { relationships: { parent } });
      await send(server, 'products');
    },
  };
}

/** The first read after a write has to catch up from the change log. A lookup takes turns with it, as the yardstick. */
async function timesOf(path, shops) {
  const turns = [...shops.map((shop) => [shop, path]), [shops.at(-1), lookup]];
  const once = ([{ server }, asked]) => msOf(() => send(server, asked));
  const repeated = await mediansInTurn(40, turns.slice(0, -1), once);
  const afterWrite = await mediansInTurn(21, turns, async (turn) => {
    await turn[0].flipStatus();
    await settled(turn[0].server, 5);
    return once(turn);
  });
  const lookups = afterWrite.at(-2) / afterWrite.at(-1);
  return [growthOf(afterWrite), lookups <= 8 ? shown(lookups) : `**${shown(lookups)}**`, growthOf(repeated)];
}

async function tree() {
  writeTaxonomy(join(scratch, 'taxonomy.txt'), 5582);
  const shelfline = shelflineOn('tree.db');
  await shelfline.import('taxonomy.txt');
  const server = await shelfline.serve();
  await settled(server);
  const sizeOf = ({ children }) => children.reduce((sum, child) => sum + sizeOf(child), 1);
  const roots = (await read(server, 'categories/tree')).data
    .map(({ id, attributes }) => ({ id, size: sizeOf(attributes) }))
    .sort((a, b) => b.size - a.size);
  assert.equal(
    roots.reduce((sum, { size }) => sum + size, 0),
    5582,
  );

  const whole = await medianOf(21, () => msOf(() => send(server, 'categories/tree')));
  const [{ id, size }, other] = roots;
  const moveUnder = (parent) =>
    send(server, `categories/${id}`, 'PATCH', { type: 'categories', id, relationships: { parent: { data: parent } } });
  const move = await medianOf(21, (turn) =>
    msOf(() => moveUnder(turn % 2 ? null : { type: 'categories', id: other.id })),
  );
  await server.stop();
  return [
    ['The whole tree of 5,582 categories', shown(whole, 'ms')],
    [`Moving a subtree of ${size}`, shown(move, 'ms')],
  ];
}

const growthOf = ([before, after]) => `${shown(before)} → ${shown(after, 'ms')}`;
const ratioOf = ([before, after]) => shown(after / before, '×');

function printStarts(shops) {
  const rows = shops.map(({ count, start, server }) => [
    shown(count),
    ...start.map((seconds) => shown(seconds, 's')),
    shown(server.peakMb(), 'MB'),
  ]);
  printTable('After a start', ['Products', 'First lookup', 'First list', 'First search', 'Peak memory'], rows);
}

function printImports(shops) {
  const rows = shops.map(({ count, seconds, meanwhile: { lockSeconds, sent, refused, worstSeconds } }) => [
    shown(count),
    shown(seconds, 's'),
    shown(lockSeconds, 's'),
    sent,
    shown(worstSeconds, 's'),
    refused,
  ]);
  printTable(
    'Writes during an import',
    ['Products', 'Import', 'Lock held', 'Sales sent', 'Worst wait', 'Refused'],
    rows,
  );
}

export async function scale() {
  const shops = [await shopOf(isSmokeTest ? 1500 : 10_000), await shopOf(isSmokeTest ? 2000 : 100_000)];
  printImports(shops);
  const rows = [];
  for (const [work, path] of reads) rows.push([work, ...(await timesOf(path, shops))]);
  printTable('From 10,000 products to 100,000', ['Read', 'First after a write', 'In lookups', 'Repeated'], rows);

  const writes = [];
  for (const [work, write, times] of [
    ['Creating a product', 'create', 100],
    ['Changing a price', 'reprice', 100],
    ['Publishing or withdrawing a product', 'flipStatus', 100],
    ['Moving an aisle, and the first list after it', 'moveAisle', 9],
  ]) {
    writes.push([work, growthOf(await mediansInTurn(times, shops, (shop, turn) => msOf(() => shop[write](turn))))]);
  }
  printStarts(shops);
  for (const { server } of shops) await server.stop();

  const [small, large] = shops.map(({ seconds }) => seconds);
  const importing = `${shown(small)} → ${shown(large, 's')}, ${ratioOf([small, large])}. ${verdict('12×', large <= small * 12)}`;
  printTable(
    'Writes and trees',
    ['Work', 'Result'],
    [['Importing the catalog', importing], ...writes, ...(await tree())],
  );
}

/** A file of a million products is over an import's limit, so 100,000 are imported, and then copied with other ids, slugs, names and SKUs. */
export async function million() {
  writeForShelfline(join(scratch, 'million.csv'), catalogOf(100_000));
  const shelfline = shelflineOn('million.db', { SHELFLINE_DISABLE: 'audit,reminders,webhooks' });
  await shelfline.import('million.csv');
  const db = new (createRequire(join(repository, 'package.json'))('better-sqlite3'))(join(scratch, 'million.db'));
  db.exec('pragma journal_mode = off; pragma synchronous = off');
  for (const table of ['products', 'product_variants']) {
    const columns = db.pragma(`table_info(${table})`).map(({ name }) => name);
    for (let copy = 1; copy <= 9; copy++) {
      const copied = (column) =>
        /^(product_)?id$/.test(column)
          ? `'${copy}' || substr(${column}, 2)`
          : /^(slug|name|name_key|sku)$/.test(column)
            ? `${column} || '-c${copy}'`
            : column;
      db.exec(`insert into ${table} select ${columns.map(copied)} from ${table} where id < '1'`);
    }
  }
  db.close();

  const shop = { count: 1_000_000, ...(await startOf(shelfline)) };
  assert.equal((await read(shop.server, 'products')).meta.total, shop.count);
  const rows = [];
  for (const [work, path] of reads)
    rows.push([work, shown(await medianOf(9, () => msOf(() => send(shop.server, path))), 'ms')]);
  printTable('A million products', ['Read', 'Repeated'], rows);
  printStarts([shop]);
  await shop.server.stop();
}
