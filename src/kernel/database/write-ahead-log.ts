import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { syncFile } from '../sync-to-disk.ts';

/** Up to this size the next ordinary commit can copy the log in passing. */
const smallLogBytes = 8 * 2 ** 20;

const checkpoint = `
  const { library, file } = require('node:worker_threads').workerData;
  new (require(library))(file, { timeout: 1000 }).exec('pragma synchronous = full; pragma wal_checkpoint(truncate)').close();`;

/** Waits off the event loop until the log is on the disk, which takes seconds after a bulk write. */
export async function syncLog(file: string): Promise<void> {
  // Closing a file drops the process's locks on it, but SQLite keeps none on the log.
  await syncFile(`${file}-wal`);
}

/** Copies what a large log has committed into the database, on another thread, and empties the log. Never rejects. */
export async function truncateLog(file: string): Promise<void> {
  const { size } = await stat(`${file}-wal`).catch(() => ({ size: 0 }));
  if (size <= smallLogBytes) return;

  const workerData = { file, library: createRequire(import.meta.url).resolve('better-sqlite3') };
  // What is committed is safe in the log, so if this fails it is left to a later commit.
  await once(new Worker(checkpoint, { eval: true, execArgv: [], workerData }), 'exit').catch(() => undefined);
}
