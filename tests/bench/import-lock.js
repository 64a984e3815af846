import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { adminKey, repository } from './processes.js';

const Sqlite = createRequire(join(repository, 'package.json'))('better-sqlite3');
const openingStock = 1_000_000;

/**
 * Tries for the store's write lock every 20 ms, until the import's first product can be read.
 * Gives a function that stops, and tells the longest time in seconds for which the lock could not be had.
 */
function watchLock(file) {
  const db = new Sqlite(file, { timeout: 0 });
  const imported = db.prepare(`select 1 from products where slug = 'product-0' and deleted_at is null`);
  let [lastFree, longest] = [performance.now(), 0];
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - lastFree);
    try {
      if (imported.get()) return clearInterval(timer);
      db.exec('begin immediate; rollback');
      lastFree = performance.now();
    } catch (error) {
      if (!error.code?.startsWith('SQLITE_BUSY')) throw error;
    }
  }, 20);
  return () => {
    clearInterval(timer);
    db.close();
    return longest / 1000;
  };
}

/** Runs the import while the server is sent four sales a second, none of which waits for the one before. */
export async function importDuringSales(server, file, runImport) {
  async function send(path, type, attributes) {
    const started = performance.now();
    const response = await fetch(`${server.url}/api/v1/${path}`, {
      headers: { authorization: `Bearer ${adminKey}`, 'content-type': 'application/json' },
      ...(type && { method: 'POST', body: JSON.stringify({ data: { type, attributes } }) }),
    });
    return { status: response.status, body: await response.json(), seconds: (performance.now() - started) / 1000 };
  }
  // A draft, so that the public's totals are those of the catalog.
  await send('products', 'products', { name: 'Gift wrap', sku: 'WRAP', price: 1, stock: openingStock });

  const sales = [];
  const lines = [{ sku: 'WRAP', delta: -1 }];
  const sell = () => send('stock-adjustments', 'stockAdjustments', { reference: `order-${sales.length}`, lines });
  const selling = setInterval(() => sales.push(sell()), 250);
  const stopWatching = watchLock(file);
  const imported = await runImport().finally(() => clearInterval(selling));
  const answers = await Promise.all(sales);
  const lockSeconds = stopWatching();

  const count = (wanted) => answers.filter(({ status }) => status === wanted).length;
  assert.equal(count(201) + count(503), answers.length);
  assert.equal((await send('variants?filter[sku]=WRAP')).body.data[0].attributes.stock, openingStock - count(201));
  const worstSeconds = Math.max(...answers.map(({ seconds }) => seconds));
  return { ...imported, meanwhile: { lockSeconds, sent: answers.length, refused: count(503), worstSeconds } };
}
