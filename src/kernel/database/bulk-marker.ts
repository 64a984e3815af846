import Sqlite from 'better-sqlite3';
import { createPrivateFile } from './private-file.ts';

/**
 * Tells other processes that a bulk write holds a SQLite store's write lock. It is a shared lock on an empty file
 * beside the store, so the system removes it when its holder dies. Where that file cannot be used, writers merely
 * wait no longer than usual.
 */
export class BulkMarker {
  readonly #file: string;
  #holding: Sqlite.Database | undefined;

  constructor(store: string) {
    this.#file = `${store}-bulk`;
  }

  set(): void {
    try {
      createPrivateFile(this.#file);
      this.#holding = new Sqlite(this.#file, { readonly: true, timeout: 100 });
      this.#holding.exec('begin; select 1 from sqlite_schema');
    } catch {
      this.clear();
    }
  }

  clear(): void {
    this.#holding?.close();
    this.#holding = undefined;
  }

  isSet(): boolean {
    let probe: Sqlite.Database | undefined;
    try {
      probe = new Sqlite(this.#file, { fileMustExist: true, timeout: 0 });
      probe.exec('pragma journal_mode = memory; begin exclusive; rollback');
      return false;
    } catch (error) {
      return error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY';
    } finally {
      probe?.close();
    }
  }
}
