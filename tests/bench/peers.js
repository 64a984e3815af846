import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { catalogOf, writeForShelfline, writeForVendure } from './catalog.js';
import { median, mediansInTurn, printTable, shown, verdict } from './figures.js';
import { dialects, questionsAbout, rateOf } from './load.js';
import { builtPackage, launch, scratch, settled, shelflineOn, startServer, systemNode } from './processes.js';

const catalog = catalogOf(10_000);
const questions = questionsAbout(catalog);
const rounds = 9;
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
  const { meta } = await (await fetch(`${first.url}/api/v1/products?filter[search]=SKU-9998-L`)).json();
  assert.equal(meta.total, 1);
  await first.stop();

  const { output } = await launch(process.execPath, [here('in-process.js'), builtPackage(), 'fresh']).ended;
  return { serve: shelfline.serve, import: seconds, delivery, fresh: JSON.parse(output).reused };
}

async function ofVendure() {
  const env = { VENDURE_DISABLE_TELEMETRY: 'true', NODE_ENV: 'production' };
  async function run(...args) {
    const { output } = await launch(systemNode, [here('vendure.js'), ...args], env).ended;
    return JSON.parse(output.trim().split('\n').at(-1));
  }
  writeForVendure(join(scratch, 'vendure.csv'), catalog);
  const { imported, errors, seconds } = await run('vendure.db', 'import', 'vendure.csv');
  assert.deepEqual({ imported, errors }, { imported: catalog.length, errors: [] });

  const fresh = median(await run('vendure-empty.db', 'restart'));
  const serve = () => startServer(systemNode, [here('vendure.js'), 'vendure.db', 'serve'], env);
  return { serve, import: seconds, fresh };
}

async function ratesOf(work, contenders) {
  const rate = ([{ server }, dialect]) => rateOf(server.url, dialect[work], questions[work]);
  await mediansInTurn(3, contenders, rate); // To warm up.
  return mediansInTurn(rounds, contenders, rate);
}

const works = [
  ['product', 'A product by slug with its variants', 'req/s', 20],
  ['productSparse', 'The same, asked for only the fields that the others send', 'req/s', 20],
  ['page', 'A page of 25 by name, with variants and the total', 'req/s', 40],
  ['pageSparse', 'The same, asked for only the fields that the others send', 'req/s', 40],
  ['import', 'Importing 10,000 products', 's', 10],
  ['start', 'From process start to ready', 's', 2.5],
  ['idle', 'Memory when idle', 'MB', 1],
  ['peak', 'Peak memory under load', 'MB', 2],
  ['fresh', 'A fresh application for one test', 'ms', 100],
];

export async function peers() {
  const [theirs, ours] = [await ofVendure(), await ofShelfline()];
  [ours.start, theirs.start] = await mediansInTurn(9, [ours, theirs], secondsToStart);
  for (const figures of [ours, theirs]) {
    figures.server = await figures.serve();
    await pause(3000);
    figures.idle = figures.server.residentMb();
  }

  const floor = { server: await startServer(process.execPath, [here('floor.js'), 'peers.db']) };
  const contenders = [
    [ours, dialects.shelfline],
    [ours, dialects.sparse],
    [theirs, dialects.vendure],
    [floor, dialects.floor],
  ];
  for (const work of ['product', 'page']) {
    const sparse = `${work}Sparse`;
    [ours[work], ours[sparse], theirs[work], floor[work]] = await ratesOf(work, contenders);
    for (const figures of [theirs, floor]) figures[sparse] = figures[work];
  }
  for (const figures of [ours, theirs]) figures.peak = figures.server.peakMb();
  for (const { server } of [ours, theirs, floor]) await server.stop();

  const rows = works.map(([key, work, unit, target]) => {
    const ratio = unit === 'req/s' ? ours[key] / theirs[key] : theirs[key] / ours[key];
    const cells = [ours, theirs, floor].map((figures) => (key in figures ? shown(figures[key], unit) : ''));
    return [work, ...cells, shown(ratio, '×'), target ? verdict(`${target}×`, ratio >= target) : ''];
  });
  printTable('Beside Vendure', ['Work', 'Shelfline', 'Vendure', 'Floor', 'Better by', 'Target'], rows);
  console.log(`\nAfter the import, a server delivered its stored events in ${shown(ours.delivery, 's')}.`);
}
