import { Failure } from 'shelfline/contracts';
import type { Dialect } from './sql.ts';

export interface Statement {
  readonly text: string;
  readonly parameters: readonly unknown[];
  /** Whether the same text will come again, and is worth keeping prepared. */
  readonly reusable: boolean;
  readonly readOnly: boolean;
  /** Whether it is a read that may take long. */
  readonly aside?: boolean;
}

export interface Result {
  readonly rows: unknown[];
  readonly changes: number;
}

/** The one write transaction that a store allows at a time. */
export interface Writer {
  execute(statement: Statement): Result | Promise<Result>;
  /** Runs several statements that have no parameters. */
  script(text: string): void | Promise<void>;
  /** Both release the write lock, whether they succeed or not. */
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

/** Reads that all see the store as it was at one moment. It holds up no writer. */
export interface Snapshot {
  read(statement: Statement): Result | Promise<Result>;
  close(): void | Promise<void>;
}

export interface CommitWatch {
  /** Whether other processes' commits are reported too, at present. */
  readonly hearsOthers: boolean;
}

/** All that differs between SQLite and PostgreSQL, apart from the spelling of SQL. */
export interface Driver {
  readonly dialect: Dialect;
  /** False for a database in memory, whose one connection makes a read wait until the running write has ended. */
  readonly readsDuringWrite: boolean;
  /** On a database that has roles: those that may keep the access which default privileges gave them. */
  readonly trustedRoles?: readonly string[];
  /** Reads committed data, without waiting for a writer. */
  read(statement: Statement): Result | Promise<Result>;
  snapshot(): Promise<Snapshot>;
  /**
   * Waits for the store's write lock. Writes are serialised, so a command never meets another's half-done work.
   * While a bulk write holds the lock, in any process, other writers keep waiting instead of being refused.
   * A bulk write is as durable as any when its commit returns, but does not hold up reads while it waits for the disk.
   */
  begin(isBulk?: boolean): Promise<Writer>;
  /** Where several instances share a store: one statement that commits by itself, without the write lock. */
  claim?(statement: Statement): Promise<Result>;
  /** On a database server, which should be polled seldom: calls back after each commit, until shutdown. */
  watchCommits?(onCommit: () => void): CommitWatch;
  /** Empties the cache of pages, where this process has one. */
  releaseMemory?(): void;
  /** Cuts short the waits that could hold up a shutdown. The store stays usable until `close`. */
  beginShutdown(): void;
  close(): Promise<void>;
}

export class StoreBusy extends Failure {}

export const storeBusy = () =>
  new StoreBusy('unavailable', [{ message: 'The store is busy with another write. Nothing was saved; try again.' }], 1);

export const storeFull = () =>
  new Failure('storageFull', [{ message: 'The disk that holds the store is full. Nothing was saved.' }]);

export const storeReadOnly = () =>
  new Failure(
    'unavailable',
    [{ message: 'The database is read-only at the moment. Nothing was saved; try again.' }],
    1,
  );

export const writeInQuery = (text: string) =>
  new Error(`Only a command can write, and this ran outside one: ${text.slice(0, 80)}`);
