// Measures one import into an empty store: node tests/bench/import.js woocommerce|shopify cli|server [ROWS]
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { shapes, writeShopFile } from './shop-files.js';

const [shape, way, rows = '100000'] = process.argv.slice(2);
const ways = { cli: byCli, server: inServer };
if (!(shape in shapes && way in ways)) {
  console.error('Usage: node tests/bench/import.js woocommerce|shopify cli|server [ROWS]');
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'shelfline-bench-'));
const file = join(folder, 'shop.csv');
const key = randomUUID();
const recordUsage = `import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync('usage.json', JSON.stringify(process.resourceUsage())));`;

function shelfline(...args) {
  const launcher = join(import.meta.dirname, '../../bin/shelfline.js');
  const preload = ['--import', `data:text/javascript,${encodeURIComponent(recordUsage)}`];
  const env = { SHELFLINE_PORT: '0', SHELFLINE_ADMIN_KEY: key, SHELFLINE_LOG_LEVEL: 'warn' };
  const child = spawn(process.execPath, [...preload, launcher, ...args], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return { child, ended: once(child, 'exit') };
}

async function byCli(secondsSoFar) {
  const { child, ended } = shelfline('import', file, '--json');
  const report = await json(child.stdout);
  await ended;
  return { report, seconds: secondsSoFar() };
}

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const [, url] = /listening on (\S+)/.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error('The server did not start');
}

async function inServer(secondsSoFar) {
  const { child, ended } = shelfline('serve');
  try {
    const api = await addressOf(child);
    const headers = { authorization: `Bearer ${key}` };
    const waits = [];
    let importing = true;
    const read = async () => {
      for (; importing; await pause(20)) {
        const started = performance.now();
        const response = await fetch(`${api}/products`);
        if (!response.ok) throw new Error(`A read gave ${response.status}`);
        await response.arrayBuffer();
        waits.push(Math.round(performance.now() - started));
      }
    };
    const send = async () => {
      const body = createReadStream(file);
      const accepted = await fetch(`${api}/imports`, { method: 'POST', headers, body, duplex: 'half' });
      if (!accepted.ok) throw new Error(await accepted.text());
      for (; ; await pause(200)) {
        const { data } = await (await fetch(accepted.headers.get('location'), { headers })).json();
        if (data.attributes.reason) throw new Error(data.attributes.reason);
        importing = !data.attributes.finishedAt;
        if (!importing) return data.attributes.report;
      }
    };
    const [report] = await Promise.all([send(), read()]);
    const seconds = secondsSoFar();
    // The peak of memory may come while the import's events are delivered.
    const metrics = async () => (await fetch(new URL('/metrics', api), { headers })).text();
    while (/^shelfline_outbox_waiting\S* [1-9]/m.test(await metrics())) await pause(1000);
    waits.sort((a, b) => a - b);
    const at = (share) => waits[Math.floor((waits.length - 1) * share)];
    return { report, seconds, readMs: { count: waits.length, median: at(0.5), p99: at(0.99), worst: at(1) } };
  } finally {
    child.kill();
    await ended;
  }
}

try {
  await writeShopFile(file, shape, Number(rows));
  const started = performance.now();
  const { report, seconds, readMs } = await ways[way](() => Math.round((performance.now() - started) / 1000));
  if (report.refused) throw new Error(`The file was refused: ${JSON.stringify(report.errors.slice(0, 3))}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(readFileSync(join(folder, 'usage.json'), 'utf8'));
  const figures = {
    fileMb: Math.round(statSync(file).size / 1e6),
    products: report.products.created,
    variants: report.variants.created,
    seconds,
    cpuSeconds: Math.round((userCPUTime + systemCPUTime) / 1e6),
    peakMb: Math.round((maxRSS * 1024) / 1e6),
  };
  console.log(JSON.stringify({ shape, way, ...figures, readMs }));
} finally {
  rmSync(folder, { recursive: true });
}
