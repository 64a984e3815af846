import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { postgresProgram, startCluster } from '../../scripts/postgres-cluster.ts';
import { catalogOf, writeForShelfline } from './catalog.js';
import { shelfline as dialect } from './dialects.js';
import { isSmokeTest, printTable, shown } from './figures.js';
import { loadInTurn } from './load.js';
import { scratch, settled, shelflineOn } from './processes.js';
import { contender, mixShares } from './requests.js';

const works = [
  ['product', 'A product by slug with its variants'],
  ['page', 'A page of 25 by name, with variants and the total'],
  ['search', 'A search within a brand, with facets'],
  ['mix', "A shop's mix, with 1% writes"],
];

async function measure({ url }) {
  const psql = (text) => execFileSync(postgresProgram('psql'), ['-XAtc', text, url], { encoding: 'utf8' }).trim();
  // The tests' cluster does not wait for the disk.
  psql('alter system set fsync = on');
  psql('select pg_reload_conf()');

  const catalog = catalogOf(isSmokeTest ? 200 : 10_000);
  writeForShelfline(join(scratch, 'postgres.csv'), catalog);
  const shelfline = shelflineOn(url);
  assert.deepEqual([psql('show fsync'), psql('show synchronous_commit')], ['on', 'on']);
  const { report, seconds } = await shelfline.import('postgres.csv');
  assert.equal(report.products.created, catalog.length);
  const servers = [await shelfline.serve(), await shelfline.serve()];
  await settled(servers[0]);
  // Autovacuum would otherwise do this during some round.
  psql('vacuum analyze');

  const rows = [];
  for (const [work, title] of works) {
    const contenders = [
      await contender(work, catalog, dialect, servers[0]),
      await contender(work, catalog, dialect, ...servers),
    ];
    const results = await loadInTurn(contenders, { warmUps: 2, rounds: 5, seconds: 1.5 });
    rows.push([title, ...results.flatMap(({ rate, p99 }) => [shown(rate, 'req/s'), shown(p99, 'ms')])]);
  }
  for (const server of servers) await server.stop();

  const header = ['Work', 'One instance', '99th percentile', 'Two instances', '99th percentile'];
  printTable(`On PostgreSQL ${psql('show server_version').split(' ')[0]}`, header, rows);
  console.log(`\nThe mix is ${mixShares}. Importing ${shown(catalog.length)} products took ${shown(seconds, 's')}.`);
  console.log('PostgreSQL runs with `fsync` on, and shares the cores with the instances and the load generator.');
}

export async function postgres() {
  const cluster = await startCluster();
  await measure(cluster).finally(() => cluster.remove());
}
