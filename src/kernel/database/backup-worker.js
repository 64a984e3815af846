// Takes a backup's snapshot and checks it. That can last minutes, in which the main thread must still hear a signal.
import { workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';

/** @type {<T>(file: string, work: (database: Sqlite.Database) => T) => T} */
function reading(file, work) {
  /** @type {Sqlite.Database | undefined} */
  let database;
  try {
    database = new Sqlite(file, { readonly: true });
    return work(database);
  } catch (error) {
    // The driver's own errors lose their message on the way between threads.
    throw new Error(error instanceof Error ? error.message : String(error));
  } finally {
    database?.close();
  }
}

reading(workerData.store, (store) => store.prepare('vacuum into ?').run(workerData.file));
const verdict = reading(workerData.file, (copy) => copy.pragma('quick_check', { simple: true }));
if (verdict !== 'ok') throw new Error(`the copy fails SQLite's check: ${verdict}`);
