import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { RecordChange } from 'shelfline/contracts';
import { type Driver, type Result, type Statement, StoreBusy, type Writer } from './driver.ts';

/** SQLite runs on the event loop, so a long transaction steps aside this often to let reads be answered. */
const maxBlockingMs = 10;

/** A record that a transaction has touched. */
export interface Note {
  readonly type: string;
  readonly id: string;
  /** Undefined leaves the record as the log has it. */
  readonly removed: boolean | undefined;
}

/** A write transaction. It takes the write lock at its first statement, so slow work before that holds up nobody. */
export class Transaction {
  /** What is not yet in the change log, by type and id. */
  readonly notes = new Map<string, Note>();
  readonly watchers: ((change: RecordChange, event: string) => void)[] = [];
  /** Where new records get their ids, while work that was rehearsed is done again. */
  reservedIds: (() => string) | undefined;
  readonly #driver: Driver;
  readonly #afterCommit = new Set<() => void>();
  #writer: Promise<Writer> | undefined;
  #failure: { error: unknown } | undefined;
  #waitsUntil: AbortSignal | undefined;
  #discarded = false;
  #ended = false;
  #yieldedAt = performance.now();

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  get ended(): boolean {
    return this.#ended;
  }

  get failed(): boolean {
    return this.#failure !== undefined;
  }

  get locked(): boolean {
    return this.#writer !== undefined;
  }

  async execute(statement: Statement): Promise<Result> {
    const writer = await this.#enter();
    try {
      return await writer.execute(statement);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  async script(text: string): Promise<void> {
    await (await this.#enter()).script(text);
  }

  /** Makes sure that half-done work is never committed, even if a caller catches the error. */
  fail(error: unknown): void {
    this.#failure ??= { error };
  }

  /** Rolls back at the end, without an error. */
  discard(): void {
    this.#discarded = true;
  }

  /** A bulk write keeps waiting for the write lock past the usual limit, until the signal is aborted. */
  expectBulk(signal: AbortSignal): void {
    this.#waitsUntil = signal;
  }

  note(note: Note): void {
    const key = `${note.type} ${note.id}`;
    if (note.removed !== undefined || !this.notes.has(key)) this.notes.set(key, note);
  }

  afterCommit(callback: () => void): void {
    this.#afterCommit.add(callback);
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    let result: T;
    try {
      result = await work();
      if (this.#failure && !this.#discarded) throw this.#failure.error;
    } catch (error) {
      await this.#end('rollback').catch(() => undefined);
      throw error;
    }
    await this.#end(this.#discarded ? 'rollback' : 'commit');
    if (!this.#discarded) for (const callback of this.#afterCommit) callback();
    return result;
  }

  async #begin(): Promise<Writer> {
    for (;;) {
      try {
        return await this.#driver.begin(this.#waitsUntil !== undefined);
      } catch (error) {
        if (!(error instanceof StoreBusy) || !this.#waitsUntil || this.#waitsUntil.aborted) throw error;
      }
    }
  }

  async #enter(): Promise<Writer> {
    this.#assertOpen();
    this.#writer ??= this.#begin();
    const writer = await this.#writer;
    if (performance.now() - this.#yieldedAt > maxBlockingMs) {
      await yieldToEventLoop();
      this.#yieldedAt = performance.now();
    }
    this.#assertOpen();
    return writer;
  }

  #assertOpen(): void {
    if (this.#ended) throw new Error('The transaction has ended. Is an await missing?');
    if (this.#failure) throw this.#failure.error;
  }

  async #end(ending: 'commit' | 'rollback'): Promise<void> {
    this.#ended = true;
    await (await this.#writer)?.[ending]();
  }
}
