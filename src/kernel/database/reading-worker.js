// The other side of `ReadingThread`. It is JavaScript so that a checkout need not load Node's type stripper a second time.
import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';

const database = new Sqlite(workerData.file, { readonly: true });
/** @type {Map<string, Sqlite.Statement<unknown[], object>>} */
const prepared = new Map();

/** @type {(question: import('./reading-thread.ts').Question) => import('./reading-thread.ts').Answer} */
function answer({ text, parameters }) {
  try {
    if (prepared.size >= workerData.maxPreparedStatements) prepared.clear();
    const statement = prepared.get(text) ?? database.prepare(text);
    prepared.set(text, statement);
    const rows = statement.all(parameters);
    return { rows, hasBytes: rows.some((row) => Object.values(row).some(Buffer.isBuffer)) };
  } catch (error) {
    const code = error instanceof Sqlite.SqliteError ? error.code : 'SQLITE_ERROR';
    return { code, message: error instanceof Error ? error.message : String(error) };
  }
}

parentPort?.on('message', (question) => {
  if (question) return parentPort?.postMessage(answer(question));
  database.close();
  parentPort?.close();
});
