import { mkdirSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { Failure } from 'shelfline/contracts';
import { BulkMarker } from './bulk-marker.ts';
import {
  type Driver,
  type Result,
  type Snapshot,
  type Statement,
  storeBusy,
  storeFull,
  type Writer,
  writeInQuery,
} from './driver.ts';
import { createPrivateFile } from './private-file.ts';
import { ReadingThread } from './reading-thread.ts';
import { syncLog, truncateLog } from './write-ahead-log.ts';
import { WriteLock } from './write-lock.ts';

const maxPreparedStatements = 500;
const settleAtCommit = 'pragma synchronous = full; pragma wal_autocheckpoint = 1000';
const settleLater = 'pragma synchronous = normal; pragma wal_autocheckpoint = 0';

const hasCode = (error: unknown, code: string) => error instanceof Sqlite.SqliteError && error.code.startsWith(code);

/** SQLite does not tell a quota or a limit on the size of files from any other failure to write. */
const storeUnwritable = () =>
  new Failure('storageFull', [
    {
      message: 'The disk that holds the store refused a write: it is full, over a quota or faulty. Nothing was saved.',
    },
  ]);

function explained(error: unknown): unknown {
  if (hasCode(error, 'SQLITE_FULL')) return storeFull();
  if (hasCode(error, 'SQLITE_IOERR_WRITE') || hasCode(error, 'SQLITE_IOERR_SHMSIZE')) return storeUnwritable();
  return hasCode(error, 'SQLITE_BUSY') ? storeBusy() : error;
}

class Connection {
  readonly native: Sqlite.Database;
  readonly #prepared = new Map<string, Sqlite.Statement>();

  constructor(native: Sqlite.Database) {
    this.native = native;
  }

  execute({ text, parameters, reusable, readOnly }: Statement): Result {
    try {
      const statement = reusable ? this.#prepare(text) : this.native.prepare(text);
      if (readOnly && !statement.readonly) throw writeInQuery(text);
      if (!statement.reader) return { rows: [], changes: statement.run(parameters).changes };
      const rows = statement.all(parameters);
      return { rows, changes: rows.length };
    } catch (error) {
      throw explained(error);
    }
  }

  script(text: string): void {
    try {
      this.native.exec(text);
    } catch (error) {
      throw explained(error);
    }
  }

  #prepare(text: string): Sqlite.Statement {
    let statement = this.#prepared.get(text);
    if (!statement) {
      if (this.#prepared.size >= maxPreparedStatements) this.#prepared.clear();
      statement = this.native.prepare(text);
      this.#prepared.set(text, statement);
    }
    return statement;
  }
}

export class SqliteDriver implements Driver {
  readonly dialect = 'sqlite';
  readonly #writer: Connection;
  readonly #reader: Connection;
  readonly #lock: WriteLock;
  readonly #bulkMarker: BulkMarker | undefined;
  readonly #file: string | undefined;
  #thread: ReadingThread | undefined;

  /** `source` is a file's path, `:memory:`, or the image of a database to start from in memory. */
  constructor(source: string | Buffer, lockTimeoutMs: number) {
    const file = typeof source === 'string' && source !== ':memory:' ? source : undefined;
    if (file) {
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      createPrivateFile(file);
    }
    const writer = new Sqlite(source);
    try {
      if (file) writer.exec(`pragma journal_mode = wal; pragma journal_size_limit = 67108864; ${settleAtCommit}`);
      // SQLite's own waiting would block the event loop, so `begin` waits instead.
      writer.exec('pragma foreign_keys = on; pragma busy_timeout = 0');
      // An insert of many rows keeps a journal of its own, which would otherwise spill into a temporary file.
      writer.exec('pragma temp_store = memory');
      this.#writer = new Connection(writer);
      this.#reader = file ? new Connection(new Sqlite(file, { readonly: true })) : this.#writer;
    } catch (error) {
      writer.close();
      throw error;
    }
    this.#file = file && realpathSync(file);
    this.#bulkMarker = this.#file ? new BulkMarker(this.#file) : undefined;
    this.#lock = new WriteLock(lockTimeoutMs, () => this.#bulkMarker?.isSet() ?? false);
  }

  get readsDuringWrite(): boolean {
    return this.#file !== undefined;
  }

  read(statement: Statement): Result | Promise<Result> {
    if (statement.aside && this.#file && this.#reader.native.open) return this.#readAside(this.#file, statement);
    if (this.#reader !== this.#writer || !this.#lock.taken) return this.#reader.execute(statement);
    return this.#afterWriter(() => this.#reader.execute(statement));
  }

  async snapshot(): Promise<Snapshot> {
    const source = this.#file ?? (await this.#afterWriter(() => this.image()));
    const connection = new Connection(new Sqlite(source, { readonly: true }));
    try {
      // The moment is that of the transaction's first read.
      connection.script('begin; select 1 from sqlite_schema limit 1');
    } catch (error) {
      connection.native.close();
      throw error;
    }
    return { read: (statement) => connection.execute(statement), close: () => void connection.native.close() };
  }

  async begin(isBulk = false): Promise<Writer> {
    const fileToSettle = isBulk ? this.#file : undefined;
    await this.#lock.acquire(isBulk, (waitMs) => this.#lockFile(waitMs, fileToSettle !== undefined));
    if (isBulk) this.#bulkMarker?.set();
    const end = async (ending: 'commit' | 'rollback') => {
      try {
        this.#end(ending);
        if (fileToSettle && ending === 'commit') await syncLog(fileToSettle);
      } finally {
        // A write that was rolled back has filled the log as much as one that was committed.
        if (fileToSettle) await truncateLog(fileToSettle);
        this.#release(isBulk);
      }
    };
    return {
      execute: (statement) => this.#writer.execute(statement),
      script: (text) => this.#writer.script(text),
      commit: () => end('commit'),
      rollback: () => end('rollback'),
    };
  }

  releaseMemory(): void {
    this.#reader.script('pragma shrink_memory');
  }

  /** The whole database as bytes, which the constructor accepts. */
  image(): Buffer {
    return this.#writer.native.serialize();
  }

  beginShutdown(): void {
    this.#lock.beginShutdown();
  }

  async close(): Promise<void> {
    this.beginShutdown();
    this.#bulkMarker?.clear();
    this.#reader.native.close();
    // The last connection to close removes the write-ahead log, if it can write.
    if (this.#thread) await this.#thread.close();
    this.#writer.native.close();
  }

  async #readAside(file: string, statement: Statement): Promise<Result> {
    if (!this.#thread || this.#thread.hasEnded) this.#thread = new ReadingThread(file, maxPreparedStatements);
    return this.#thread.read(statement).catch((error: unknown) => {
      throw explained(error);
    });
  }

  /** A database in memory has one connection, on which a read would see uncommitted writes. */
  async #afterWriter<T>(read: () => T): Promise<T> {
    await this.#lock.acquire(false, () => true);
    try {
      return read();
    } finally {
      this.#lock.release();
    }
  }

  async #lockFile(waitMs: number, settlesLater: boolean): Promise<boolean> {
    const { native } = this.#writer;
    const deadline = performance.now() + waitMs;
    for (let pauseMs = 1; ; pauseMs = Math.min(pauseMs * 2, 20)) {
      try {
        // These settings cannot be changed inside a transaction.
        if (settlesLater) native.exec(settleLater);
        native.exec('begin immediate');
        return true;
      } catch (error) {
        if (settlesLater && native.open) native.exec(settleAtCommit);
        if (!hasCode(error, 'SQLITE_BUSY')) throw explained(error);
        if (performance.now() >= deadline) return false;
        await pause(pauseMs);
      }
    }
  }

  #end(ending: 'commit' | 'rollback'): void {
    try {
      if (ending === 'commit') this.#writer.script('commit');
    } finally {
      // After some errors SQLite has rolled back by itself.
      if (this.#writer.native.inTransaction) this.#writer.script('rollback');
    }
  }

  #release(wasBulk: boolean): void {
    try {
      if (wasBulk) this.#bulkMarker?.clear();
      if (wasBulk && this.#writer.native.open) this.#writer.native.exec(settleAtCommit);
    } finally {
      this.#lock.release();
    }
  }
}
