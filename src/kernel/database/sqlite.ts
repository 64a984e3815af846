import { mkdirSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { Failure } from 'shelfline/contracts';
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
import { ReadingThread } from './reading-thread.ts';
import { Turns } from './turns.ts';
import { settleLog } from './write-ahead-log.ts';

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
  readonly #turns = new Turns();
  readonly #lockTimeoutMs: number;
  readonly #file: string | undefined;
  #thread: ReadingThread | undefined;

  /** `source` is a file's path, `:memory:`, or the image of a database to start from in memory. */
  constructor(source: string | Buffer, lockTimeoutMs: number) {
    const file = typeof source === 'string' && source !== ':memory:' ? source : undefined;
    if (file) mkdirSync(dirname(file), { recursive: true });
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
    this.#lockTimeoutMs = lockTimeoutMs;
    this.#file = file && realpathSync(file);
  }

  get readsDuringWrite(): boolean {
    return this.#file !== undefined;
  }

  read(statement: Statement): Result | Promise<Result> {
    if (statement.aside && this.#file && this.#reader.native.open) return this.#readAside(this.#file, statement);
    if (this.#reader !== this.#writer || !this.#turns.taken) return this.#reader.execute(statement);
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
    const deadline = performance.now() + this.#lockTimeoutMs;
    await this.#turns.take(this.#lockTimeoutMs);
    try {
      if (fileToSettle) this.#writer.native.exec(settleLater);
      await this.#lockFile(deadline);
    } catch (error) {
      this.#release(isBulk);
      throw explained(error);
    }
    const end = async (ending: 'commit' | 'rollback') => {
      try {
        this.#end(ending);
        if (fileToSettle && ending === 'commit') await settleLog(fileToSettle);
      } finally {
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

  async close(): Promise<void> {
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
    await this.#turns.take(this.#lockTimeoutMs);
    try {
      return read();
    } finally {
      this.#turns.release();
    }
  }

  async #lockFile(deadline: number): Promise<void> {
    for (let waitMs = 1; ; waitMs = Math.min(waitMs * 2, 20)) {
      try {
        this.#writer.native.exec('begin immediate');
        return;
      } catch (error) {
        if (!hasCode(error, 'SQLITE_BUSY') || performance.now() >= deadline) throw error;
        await pause(waitMs);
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
      if (wasBulk && this.#writer.native.open) this.#writer.native.exec(settleAtCommit);
    } finally {
      this.#turns.release();
    }
  }
}
