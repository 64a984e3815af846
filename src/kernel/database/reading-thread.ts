import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';
import { codeRoot } from '../package.ts';
import type { Result, Statement } from './driver.ts';

export type Question = Pick<Statement, 'text' | 'parameters'>;
export type Answer = { rows: object[]; hasBytes: boolean } | { code: string; message: string };

/** Buffers cross between threads as plain arrays of bytes. */
const withBuffers = (row: object): object =>
  Object.fromEntries(
    Object.entries(row).map(([name, value]) => [name, value instanceof Uint8Array ? Buffer.from(value) : value]),
  );

/** Reads a SQLite file on a thread of its own, one statement after another, so that the event loop need not wait. */
export class ReadingThread {
  readonly #worker: Worker;
  readonly #waiting: PromiseWithResolvers<Answer>[] = [];
  readonly #ended: Promise<void>;
  #hasEnded = false;

  constructor(file: string, maxPreparedStatements: number) {
    const worker = new Worker(join(codeRoot, 'src/kernel/database/reading-worker.js'), {
      execArgv: [],
      workerData: { file, maxPreparedStatements },
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    let cause: unknown;
    worker.on('error', (error) => {
      cause = error;
    });
    worker.on('message', (answer: Answer) => {
      this.#waiting.shift()?.resolve(answer);
      if (this.#waiting.length === 0 && !this.#hasEnded) worker.unref();
    });
    this.#worker = worker;
    this.#ended = new Promise((resolve) => {
      worker.on('exit', () => {
        this.#hasEnded = true;
        for (const { reject } of this.#waiting.splice(0)) reject(new Error('The reading thread has ended', { cause }));
        resolve();
      });
    });
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  async read({ text, parameters }: Question): Promise<Result> {
    const waiter = Promise.withResolvers<Answer>();
    this.#worker.postMessage({ text, parameters });
    this.#waiting.push(waiter);
    this.#worker.ref();
    const answer = await waiter.promise;
    if ('code' in answer) throw new Sqlite.SqliteError(answer.message, answer.code);
    return { rows: answer.hasBytes ? answer.rows.map(withBuffers) : answer.rows, changes: answer.rows.length };
  }

  /** Lets the reads that wait end first. */
  close(): Promise<void> {
    this.#hasEnded = true;
    this.#worker.ref();
    this.#worker.postMessage(null);
    return this.#ended;
  }
}
