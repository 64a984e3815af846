import type pg from 'pg';
import type { Result } from '../driver.ts';
import { timedOut, unreachable } from './errors.ts';
import { QueryWithSettings } from './local-settings.ts';

/** A connection that is checked out of its pool. No statement waits on it for ever. */
export class Connection {
  readonly client: pg.PoolClient;
  /** Asked whenever a statement has run for another `timeoutMs`. Without it, the statement fails at the first. */
  isStillWorking: (() => Promise<boolean>) | undefined;
  readonly #timeoutMs: number;
  #isReleased = false;

  constructor(client: pg.PoolClient, timeoutMs: number) {
    this.client = client;
    this.#timeoutMs = timeoutMs;
  }

  /** One statement, or several that have no parameters. Of several it gives the last one's result. */
  async send(text: string, parameters: readonly unknown[] = [], extraMs = 0): Promise<Result> {
    if (this.#isReleased) throw unreachable('the connection is closed');
    return this.#timed(this.client.query(text, [...parameters]), this.#timeoutMs + extraMs);
  }

  /** One statement in a transaction of its own, under the settings of `setLocally`. */
  sendWith(settings: string, text: string, parameters: readonly unknown[]): Promise<Result> {
    const answer = new Promise<pg.QueryResult>((resolve, reject) => {
      this.client.query(
        new QueryWithSettings(settings, text, parameters, (error, result) => (error ? reject(error) : resolve(result))),
      );
    });
    return this.#timed(answer, this.#timeoutMs);
  }

  /** A broken connection is closed, which ends its transaction in whatever state that is. */
  release(isBroken = false): void {
    if (!this.#isReleased) this.client.release(isBroken);
    this.#isReleased = true;
  }

  async #timed(answer: Promise<pg.QueryResult | pg.QueryResult[]>, timeoutMs: number): Promise<Result> {
    let state: 'waiting' | 'answered' | 'abandoned' = 'waiting';
    const check = async () => {
      const isWorking = state === 'waiting' && (await this.isStillWorking?.());
      if (state !== 'waiting') return;
      if (isWorking) return void timer.refresh();
      state = 'abandoned';
      this.release(true);
    };
    // If this process was the one that stalled, the answer is read first.
    const timer = setTimeout(() => setImmediate(check), timeoutMs);
    try {
      const results = await answer;
      const result = Array.isArray(results) ? results.at(-1) : results;
      return { rows: result?.rows ?? [], changes: result?.rowCount ?? 0 };
    } catch (error) {
      throw state === 'waiting' ? error : timedOut();
    } finally {
      state = 'answered';
      clearTimeout(timer);
    }
  }
}
