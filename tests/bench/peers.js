import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { catalogOf, writeForShelfline, writeForVendure } from './catalog.js';
import * as dialects from './dialects.js';
import { isSmokeTest, median, mediansInTurn, printTable, shown, verdict } from './figures.js';
import { loadInTurn } from './load.js';
import { builtPackage, launch, scratch, settled, shelflineOn, startServer, systemNode } from './processes.js';
import { contender, mixShares } from './requests.js';

const catalog = catalogOf(isSmokeTest ? 200 : 10_000);
const here = (name) => join(import.meta.dirname, name);

async function secondsToStart({ serve }) {
  const server = await serve();
  await server.stop();
  return server.startSeconds;
}

async function ofShelfline() {
  writeForShelfline(join(scratch, 'shelfline.csv'), catalog);
  // A first start fills Node's compile cache.
  await (await shelflineOn('first.db').serve()).stop();
  const shelfline = shelflineOn('peers.db');
  const { report, seconds } = await shelfline.import('shelfline.csv');
  assert.equal(report.products.created, catalog.length);

  const first = await shelfline.serve();
  const delivery = await settled(first);
  const { meta } = await (
    await fetch(`${first.url}/api/v1/products?filter[search]=${catalog.at(-1).variants[0].sku}`)
  ).json();
  assert.equal(meta.total, 1);
  await first.stop();
  copyFileSync(join(scratch, 'peers.db'), join(scratch, 'floor.db'));

  const { output } = await launch(process.execPath, [here('in-process.js'), builtPackage(), 'fresh']).ended;
  return { serve: shelfline.serve, import: seconds, delivery, fresh: JSON.parse(output).reused };
}

async function ofVendure() {
  const env = { VENDURE_DISABLE_TELEMETRY: 'true', NODE_ENV: 'production', BENCH_SMOKE: process.env.BENCH_SMOKE };
  async function run(...args) {
    const { output } = await launch(systemNode, [here('vendure.js'), ...args], env).ended;
    return JSON.parse(output.trim().split('\n').at(-1));
  }
  writeForVendure(join(scratch, 'vendure.csv'), catalog);
  const { imported, errors, seconds } = await run('vendure.db', 'import', 'vendure.csv');
  assert.deepEqual({ imported, errors }, { imported: catalog.length, errors: [] });

  const fresh = median(await run('vendure-empty.db', 'restart'));
  const index = await run('vendure.db', 'index');
  const variants = catalog.flatMap((product) => product.variants).length;
  assert.deepEqual([index.state, index.indexed], ['COMPLETED', variants], index.error);

  const serverFor = (mode) => () => startServer(systemNode, [here('vendure.js'), 'vendure.db', mode], env);
  return {
    serve: serverFor('serve'),
    serveWithSearch: serverFor('serveWithSearch'),
    import: seconds,
    index: index.seconds,
    fresh,
  };
}

/** Each entry is a dialect and its server. */
async function loadOf(work, entries, plan) {
  const contenders = [];
  for (const [dialect, server] of entries) contenders.push(await contender(work, catalog, dialect, server));
  return loadInTurn(contenders, plan);
}

const works = [
  ['product', 'A product by slug with its variants', 'req/s', 32],
  ['productSparse', 'The same, asked for only the fields that the others send', 'req/s', 32],
  ['page', 'A page of 25 by name, with variants and the total', 'req/s', 70],
  ['pageSparse', 'The same, asked for only the fields that the others send', 'req/s', 70],
  ['search', 'A search within a brand, with facets', 'req/s'],
  ['import', `Importing ${shown(catalog.length)} products`, 's', 30],
  ['start', 'From process start to ready', 's', 3.3],
  ['idle', 'Memory when idle, three seconds after the start', 'MB', 1],
  ['peak', 'Peak memory under load', 'MB', 2],
  ['fresh', 'A fresh application for one test', 'ms', 200],
];

function printWorks(ours, theirs, floor) {
  const rows = works.map(([key, work, unit, target]) => {
    const ratio = unit === 'req/s' ? ours[key] / theirs[key] : theirs[key] / ours[key];
    const cells = [ours, theirs, floor].map((figures) => (key in figures ? shown(figures[key], unit) : ''));
    return [work, ...cells, shown(ratio, '×'), target ? verdict(`${target}×`, ratio >= target) : ''];
  });
  printTable('Beside Vendure', ['Work', 'Shelfline', 'Vendure', 'Floor', 'Better by', 'Target'], rows);
  console.log(`\nAfter the import, a server delivered its stored events in ${shown(ours.delivery, 's')}.`);
  console.log(`Vendure built its search index in ${shown(theirs.index, 's')}, which is no part of its import's time.`);
  console.log(`Against Shelfline, the load generator took at most ${shown(ours.clientShare * 100)}% of one core.`);
}

function printMix([ours, theirs]) {
  const row = (title, key, unit, ratio) => [
    title,
    shown(ours[key], unit),
    shown(theirs[key], unit),
    ratio ? shown(ratio, '×') : '',
  ];
  printTable(
    "A shop's mix",
    ['Measure', 'Shelfline', 'Vendure', 'Better by'],
    [
      row('Rate', 'rate', 'req/s', ours.rate / theirs.rate),
      row('Median time', 'median', 'ms', theirs.median / ours.median),
      row('99th percentile', 'p99', 'ms', theirs.p99 / ours.p99),
      row('Requests timed', 'requests'),
    ],
  );
  console.log(`\nThe mix is ${mixShares}. Each server has 8 requests waiting at all times.`);
}

export async function peers() {
  const [ours, theirs] = [await ofShelfline(), await ofVendure()];
  [ours.start, theirs.start] = await mediansInTurn(7, [ours, theirs], secondsToStart);
  for (const figures of [ours, theirs]) {
    figures.server = await figures.serve();
    await pause(3000);
    figures.idle = figures.server.residentMb();
  }

  const floor = { server: await startServer(process.execPath, [here('floor.js'), 'floor.db']) };
  const readers = [
    [dialects.shelfline, ours.server],
    [dialects.sparse, ours.server],
    [dialects.vendure, theirs.server],
    [dialects.floor, floor.server],
  ];
  for (const work of ['product', 'page']) {
    const sparse = `${work}Sparse`;
    const results = await loadOf(work, readers, { warmUps: 3, rounds: 7, seconds: work === 'page' ? 1.5 : 2 });
    [ours[work], ours[sparse], theirs[work], floor[work]] = results.map(({ rate }) => rate);
    for (const figures of [theirs, floor]) figures[sparse] = figures[work];
    ours.clientShare = Math.max(ours.clientShare ?? 0, results[0].clientShare, results[1].clientShare);
  }
  for (const figures of [ours, theirs]) figures.peak = figures.server.peakMb();
  for (const { server } of [theirs, floor]) await server.stop();

  // The search plugin and its job queue run only from here on, so they cost Vendure nothing above.
  const searching = await theirs.serveWithSearch();
  const shops = [
    [dialects.shelfline, ours.server],
    [await dialects.vendureWithSearch(searching.url), searching],
  ];
  const searches = await loadOf('search', shops, { warmUps: 2, rounds: 5, seconds: 2 });
  [ours.search, theirs.search] = searches.map(({ rate }) => rate);
  printWorks(ours, theirs, floor);
  printMix(await loadOf('mix', shops, { warmUps: 2, rounds: 7, seconds: 4 }));
  for (const server of [ours.server, searching]) await server.stop();
}
