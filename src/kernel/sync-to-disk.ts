import { fsync } from 'node:fs';
import { open } from 'node:fs/promises';
import { promisify } from 'node:util';

async function sync(path: string, mode: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, mode);
  // Yarn's Plug'n'Play replaces file handles with its own, whose `sync` throws.
  await promisify(fsync)(handle.fd).finally(() => handle.close());
}

/** Waits until the file's content is on the disk. */
export const syncFile = (path: string): Promise<void> => sync(path, 'r+');

/** Waits until the names in the folder are on the disk. Windows has no such call. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform !== 'win32') await sync(path, 'r');
}
