import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { catalogOf, writeForShelfline, writeTaxonomy } from './catalog.js';
import { medianOf, mediansInTurn, msOf, printTable, shown, verdict } from './figures.js';
import { adminKey, repository, scratch, settled, shelflineOn } from './processes.js';

const Sqlite = createRequire(join(repository, 'package.json'))('better-sqlite3');
const agent = new Agent({ keepAlive: true });

/** Reads are anonymous. Gives the body's bytes, so that parsing is no part of a time. */
async function send({ url }, path, method = 'GET', data = undefined) {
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
const read = async (server, path) => JSON.parse(await send(server, path));

/** Each with the products that it must count, if it is a list of them. */
const reads = [
  ['A product by slug', 'products/by-slug/product-777?include=variants'],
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
  ['Search for a rare word', 'products?filter[search]=000777', ({ name }) => name.endsWith('000777')],
  ['The same with facets', 'products?filter[search]=000777&withFacets=true'],
  ['Search for a word in 4 of 5 products', 'products?filter[search]=copper'],
  ['The same with facets', 'products?filter[search]=copper&withFacets=true'],
  ['The ten roots with their counts', 'categories?filter[parent]=null'],
  ['A category with its subcategories and their counts', 'categories/by-slug/aisle-13?include=subcategories'],
];

async function shopOf(count) {
  const catalog = catalogOf(count);
  writeForShelfline(join(scratch, 'scale.csv'), catalog);
  const store = `scale-${count}.db`;
  const shelfline = shelflineOn(store);
  const { report, seconds } = await shelfline.import('scale.csv');
  assert.deepEqual([report.products.created, report.categories.created], [count, count / 10]);
  const server = await shelfline.serve();
  await settled(server);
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
    seconds,
    server,
    store: new Sqlite(join(scratch, store), { readonly: true }),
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
      await settled(server, 5);
    },
  };
}

/** Publishing or withdrawing a product changes counts, so nothing that was remembered helps the read that follows. */
async function timesOf(path, shops) {
  const once = ({ server }) => msOf(() => send(server, path));
  const repeated = await mediansInTurn(60, shops, once);
  const afterWrite = await mediansInTurn(21, shops, async (shop) => {
    await shop.flipStatus();
    await settled(shop.server, 5);
    return once(shop);
  });
  return [afterWrite, repeated];
}

/** What SQLite alone takes for a part of two of those answers. */
const floors = [
  [
    'Floor: counting that department up to a price',
    `select count(*) from products where price <= 10000 and id in (select product_id from product_categories
      where category_id in (select shelf.id from categories shelf join categories aisle on aisle.id = shelf.parent_id
      join categories department on department.id = aisle.parent_id and department.slug = 'department-3'))`,
  ],
  [
    "Floor: ranking that word's matches in FTS5",
    "select rowid from product_search_words where product_search_words match 'copper*' order by +rank limit 25",
  ],
];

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
const judged = (times) => [growthOf(times), times[1] <= times[0] * 2 ? ratioOf(times) : `**${ratioOf(times)}**`];

/** The slowest lookup on one connection while the slowest read runs on another. */
async function worstLookupMeanwhile(shop) {
  await shop.flipStatus();
  let isSearching = true;
  const searching = send(shop.server, 'products?filter[search]=copper&withFacets=true').finally(() => {
    isSearching = false;
  });
  let worst = 0;
  while (isSearching) worst = Math.max(worst, await msOf(() => send(shop.server, 'products/by-slug/product-777')));
  await searching;
  return worst;
}

export async function scale() {
  const shops = [await shopOf(10_000), await shopOf(100_000)];
  const rows = [];
  for (const [work, path] of reads) rows.push([work, ...(await timesOf(path, shops)).flatMap(judged)]);
  for (const [work, text] of floors) {
    const times = await mediansInTurn(21, shops, ({ store }) => msOf(() => store.prepare(text).all()));
    rows.push([work, growthOf(times), ratioOf(times), '', '']);
  }
  printTable('From 10,000 products to 100,000', ['Read', 'First after a write', 'Ratio', 'Repeated', 'Ratio'], rows);

  const worst = await mediansInTurn(9, shops, worstLookupMeanwhile);
  console.log(`\nThe slowest lookup during the common word's search with facets: ${growthOf(worst)}.`);

  const writes = [];
  for (const [work, write, times] of [
    ['Creating a product', 'create', 100],
    ['Changing a price', 'reprice', 100],
    ['Publishing or withdrawing a product', 'flipStatus', 100],
    ["Moving an aisle, until the categories' totals are counted anew", 'moveAisle', 9],
  ]) {
    writes.push([work, growthOf(await mediansInTurn(times, shops, (shop, turn) => msOf(() => shop[write](turn))))]);
  }
  for (const { server } of shops) await server.stop();

  const [small, large] = shops.map(({ seconds }) => seconds);
  const importing = `${shown(small)} → ${shown(large, 's')}, ${ratioOf([small, large])}. ${verdict('12×', large <= small * 12)}`;
  printTable(
    'Writes and trees',
    ['Work', 'Result'],
    [['Importing the catalog', importing], ...writes, ...(await tree())],
  );
}
