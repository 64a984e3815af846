import { closeSync, openSync } from 'node:fs';

/**
 * Creates an empty file that only its owner can read. SQLite takes it for a new database, and gives the log and the
 * shared memory the same mode. A file that exists is not opened, since closing it would drop this process's locks on it.
 */
export function createPrivateFile(file: string): void {
  try {
    closeSync(openSync(file, 'wx', 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}
