import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';

function sync(path: string, mode: 'r' | 'r+'): void {
  const descriptor = openSync(path, mode);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function verify(file: string): void {
  const copy = new Sqlite(file, { readonly: true });
  const verdict = copy.pragma('quick_check', { simple: true });
  copy.close();
  if (verdict !== 'ok') throw new Error(`the copy fails SQLite's check: ${verdict}`);
}

/**
 * Copies a SQLite store as it stands at one moment, without holding up its writers, and without migrating it.
 * The file appears whole or not at all. Returns its size. `around` does the work that belongs to the same backup,
 * and takes the snapshot in the middle of it.
 */
export async function backUp(
  store: string,
  file: string,
  around = async (takeSnapshot: () => void) => takeSnapshot(),
): Promise<number> {
  if (!existsSync(store)) throw new Error(`There is no store at ${store}`);
  if (existsSync(file)) throw new Error(`${file} exists already. Give the backup another name.`);
  const partial = `${file}.${process.pid}.partial`;
  const source = new Sqlite(store, { readonly: true });
  try {
    // It holds password hashes and webhook secrets, so only its owner may read it.
    closeSync(openSync(partial, 'wx', 0o600));
    await around(() => source.prepare('vacuum into ?').run(partial));
    verify(partial);
    sync(partial, 'r+');
    renameSync(partial, file);
    if (process.platform !== 'win32') sync(dirname(file), 'r');
  } catch (cause) {
    rmSync(partial, { force: true });
    throw new Error(`Cannot back up to ${file}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  } finally {
    source.close();
  }
  return statSync(file).size;
}
