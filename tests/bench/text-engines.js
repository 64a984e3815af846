// Text engines on the benchmark's catalog. Run as `node --expose-gc text-engines.js ENGINE COUNT`, it measures one.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { catalogOf } from './catalog.js';
import { median, printTable, shown } from './figures.js';

export const textQueries = { rare: '000777', common: 'copper', twoCommon: 'copper lamp' };

const weights = { name: 20, brand: 5, tags: 5, skus: 5, description: 1 };
const fields = Object.keys(weights);

/**
 * Each loads its library and gives a function that builds an index. A search of that index gives every record that
 * holds all the words, with its score, because totals and facets need them all. None stems or corrects a word.
 */
const engines = {
  FTS5() {
    const Sqlite = createRequire(join(import.meta.dirname, '../../package.json'))('better-sqlite3');
    return (records) => {
      const db = new Sqlite(':memory:');
      db.exec(`create virtual table words using fts5 (${fields}, content = '', contentless_delete = 1)`);
      const insert = db.prepare(`insert into words (rowid, ${fields}) values (?, ${fields.map(() => '?')})`);
      db.transaction(() => {
        for (const record of records) insert.run(Number(record.id), ...fields.map((field) => record[field]));
      })();
      const select = db.prepare(`select rowid, bm25(words, ${Object.values(weights)}) from words where words match ?`);
      return (text) => select.raw().all(text);
    };
  },
  async MiniSearch() {
    const { default: MiniSearch } = await import('minisearch');
    return (records) => {
      const index = new MiniSearch({ fields, searchOptions: { boost: weights, combineWith: 'AND' } });
      index.addAll(records);
      return (text) => index.search(text);
    };
  },
  async Orama() {
    const { create, insert, search } = await import('@orama/orama');
    return (records) => {
      const schema = Object.fromEntries(fields.map((field) => [field, 'string']));
      const index = create({ schema, sort: { enabled: false } });
      for (const record of records) insert(index, record);
      // A threshold of 0 asks for all the words, but in one field, so it finds fewer records than the others.
      return (term) => search(index, { term, boost: weights, threshold: 0, limit: records.length }).hits;
    };
  },
};

const toRecord = ({ name, brand, tags, variants, description }, at) => ({
  id: String(at),
  name,
  brand,
  tags: tags.join(' '),
  skus: variants.map(({ sku }) => sku).join(' '),
  description: description.replace(/<[^>]*>/g, ''),
});

/** A function of its own, so that the catalog is garbage by the time that memory is first read. */
const recordsOf = (count) => catalogOf(count).map(toRecord);

function memoryMb() {
  globalThis.gc();
  const { rss, heapUsed } = process.memoryUsage();
  return { resident: rss / 1e6, heap: heapUsed / 1e6 };
}

function timed(work) {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  const result = work();
  const { user, system } = process.cpuUsage(cpuBefore);
  return { result, ms: performance.now() - started, cpuMs: (user + system) / 1000 };
}

async function measure(engine, count) {
  const build = await engines[engine]();
  const records = recordsOf(count);
  const before = memoryMb();
  const { result: search, ms: buildMs, cpuMs: buildCpuMs } = timed(() => build(records));
  const after = memoryMb();

  const figures = { ms: {}, cpuMs: {}, matches: {} };
  for (const [query, text] of Object.entries(textQueries)) {
    const words = text.split(' ').map((word) => new RegExp(`\\b${word}\\b`));
    const expected = records.filter((record) => words.every((word) => fields.some((at) => word.test(record[at]))));
    const turn = () => timed(() => search(text).length);
    const first = turn();
    const turns = [first, ...Array.from({ length: first.ms > 1000 ? 2 : 10 }, turn)];
    assert.ok(first.result > 0, `${engine} finds nothing for "${text}"`);
    figures.ms[query] = median(turns.map(({ ms }) => ms));
    figures.cpuMs[query] = median(turns.map(({ cpuMs }) => cpuMs));
    figures.matches[query] = { found: first.result, expected: expected.length };
  }
  // Resident memory misses a heap that grows into freed pages, and the heap misses what SQLite allocates.
  const addedMb = Math.max(after.resident - before.resident, after.heap - before.heap);
  return { ...figures, buildMs, buildCpuMs, addedMb };
}

/**
 * Measures each engine in a process of its own, and prints a table. Gives the figures by engine, with the median time
 * of each of `textQueries` under `ms`, as in `figures.MiniSearch.ms.common`.
 */
export async function textEngines(count = 100_000) {
  const figures = {};
  for (const engine of Object.keys(engines)) {
    const args = ['--expose-gc', '--max-old-space-size=4096', import.meta.filename, engine, String(count)];
    figures[engine] = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
  }
  const cellOf = ({ ms, matches }, query) => {
    const { found, expected } = matches[query];
    return `${shown(ms[query], 'ms')}${found === expected ? '' : ` (finds ${found} where ${expected} match)`}`;
  };
  printTable(
    `Text engines at ${count.toLocaleString('en')} products, giving every match with its score`,
    ['Engine', 'Build', 'Added memory', 'A rare word', 'A word in 4 of 5 products', 'Two common words'],
    Object.entries(figures).map(([engine, own]) => [
      engine,
      shown(own.buildMs / 1000, 's'),
      shown(own.addedMb, 'MB'),
      ...Object.keys(textQueries).map((query) => cellOf(own, query)),
    ]),
  );
  return figures;
}

if (process.argv[1] === import.meta.filename)
  console.log(JSON.stringify(await measure(process.argv[2], Number(process.argv[3]))));
