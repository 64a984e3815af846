import { once } from 'node:events';
import { existsSync, renameSync } from 'node:fs';
import { mkdir, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { codeRoot } from '../package.ts';
import { sweepPartials, withPartial } from '../partial-files.ts';
import { syncFile, syncFolder } from '../sync-to-disk.ts';
import { writeFaultOf } from '../write-faults.ts';

/** A folder that belongs to the same backup as the SQLite file, and so lies beside it. */
export interface Companion {
  readonly folder: string;
  /** Fills the folder under a partial name, and takes the snapshot in the middle of that. It need not make the folder. */
  fill(partial: string, takeSnapshot: () => Promise<void>): Promise<void>;
}

async function snapshot(store: string, file: string): Promise<void> {
  // It holds password hashes and webhook secrets, so only its owner may read it.
  await writeFile(file, '', { flag: 'wx', mode: 0o600 });
  const script = join(codeRoot, 'src/kernel/database/backup-worker.js');
  await once(new Worker(script, { execArgv: [], workerData: { store, file } }), 'exit');
  await syncFile(file);
}

/**
 * Copies a SQLite store as it stands at one moment, without holding up its writers, and without migrating it.
 * The file and its companion appear whole or not at all. Returns the file's size.
 */
export async function backUp(store: string, file: string, companion?: Companion): Promise<number> {
  if (!existsSync(store)) throw new Error(`There is no store at ${store}`);
  function assertFree(): void {
    const taken = [file, companion?.folder].find((path) => path && existsSync(path));
    if (taken) throw new Error(`${taken} exists already. Give the backup another name.`);
  }
  assertFree();
  await sweepPartials(dirname(file));
  try {
    await withPartial(dirname(file), async (partial) => {
      const staged = (path: string) => join(partial, basename(path));
      const takeSnapshot = () => snapshot(store, staged(file));
      await mkdir(partial, 0o700);
      await (companion ? companion.fill(staged(companion.folder), takeSnapshot) : takeSnapshot());

      // No signal is handled between these steps. The SQLite file comes last, so a backup that has it is whole.
      assertFree();
      if (companion && existsSync(staged(companion.folder))) renameSync(staged(companion.folder), companion.folder);
      renameSync(staged(file), file);
    });
    await syncFolder(dirname(file));
  } catch (cause) {
    const fault = writeFaultOf(cause) ?? (cause instanceof Error ? cause.message : cause);
    throw new Error(`Cannot back up to ${file}: ${fault}`, { cause });
  }
  return (await stat(file)).size;
}
