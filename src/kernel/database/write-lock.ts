import { storeBusy } from './driver.ts';

/** The longest that a write waits behind bulk writes, unless its own timeout is longer still. */
export const maxWaitMs = 10 * 60_000;
/** One attempt at the database's lock lasts no longer, so that a shutdown or a bulk write elsewhere is noticed. */
const attemptMs = 1000;

interface Waiter extends PromiseWithResolvers<void> {
  readonly since: number;
  timer?: NodeJS.Timeout;
}

/**
 * Queues this process's writers for the store's write lock, first come, first served. A writer is refused after
 * `timeoutMs`, but that time starts only once a bulk write, and the queue that built up behind it, are out of its way.
 */
export class WriteLock {
  readonly #timeoutMs: number;
  readonly #isBulkElsewhere: () => boolean | Promise<boolean>;
  readonly #queue = new Set<Waiter>();
  #state: 'free' | 'acquiring' | 'held' | 'heldByBulk' = 'free';
  #bulkSeenAt = -1;
  #timeoutsStartAt = -1;
  #probe: Promise<boolean> | undefined;
  #isStopping = false;

  constructor(timeoutMs: number, isBulkElsewhere: () => boolean | Promise<boolean>) {
    this.#timeoutMs = timeoutMs;
    this.#isBulkElsewhere = isBulkElsewhere;
  }

  get taken(): boolean {
    return this.#state !== 'free';
  }

  /** `tryLock` waits that long for the database's own lock, and says whether it got it. */
  async acquire(isBulk: boolean, tryLock: (waitMs: number) => boolean | Promise<boolean>): Promise<void> {
    const since = performance.now();
    if (this.taken) await this.#enqueue(since);
    this.#state = 'acquiring';
    try {
      while (!(await tryLock(Math.min(attemptMs, Math.max(1, Math.ceil(this.#timeLeft(since))))))) {
        if (await this.#isOverdue(since)) throw storeBusy();
      }
    } catch (error) {
      this.release();
      throw error;
    }
    this.#state = isBulk ? 'heldByBulk' : 'held';
    if (since <= this.#bulkSeenAt) this.#timeoutsStartAt = performance.now();
  }

  release(): void {
    if (this.#state === 'heldByBulk') this.#sawBulk();
    const [next] = this.#queue;
    this.#state = next ? 'acquiring' : 'free';
    if (next && this.#dequeue(next)) next.resolve();
  }

  /** From here on a bulk write extends no wait. */
  beginShutdown(): void {
    this.#isStopping = true;
    for (const waiter of this.#queue) this.#watch(waiter);
  }

  #enqueue(since: number): Promise<void> {
    const waiter = { ...Promise.withResolvers<void>(), since };
    this.#queue.add(waiter);
    this.#watch(waiter);
    return waiter.promise;
  }

  #dequeue(waiter: Waiter): boolean {
    clearTimeout(waiter.timer);
    return this.#queue.delete(waiter);
  }

  #watch(waiter: Waiter): void {
    const check = async () => {
      try {
        if (await this.#isOverdue(waiter.since)) throw storeBusy();
        if (this.#queue.has(waiter)) this.#watch(waiter);
      } catch (error) {
        if (this.#dequeue(waiter)) waiter.reject(error);
      }
    };
    clearTimeout(waiter.timer);
    waiter.timer = setTimeout(check, Math.max(1, this.#timeLeft(waiter.since)));
  }

  #timeLeft(since: number): number {
    const extended = Math.min(this.#timeoutsStartAt + this.#timeoutMs, since + maxWaitMs);
    return Math.max(since + this.#timeoutMs, this.#isStopping ? 0 : extended) - performance.now();
  }

  async #isOverdue(since: number): Promise<boolean> {
    if (this.#state === 'heldByBulk') this.#sawBulk();
    else if (this.#state === 'acquiring' && !this.#isStopping && (await this.#lookElsewhere())) this.#sawBulk();
    return this.#timeLeft(since) <= 0;
  }

  #lookElsewhere(): Promise<boolean> {
    this.#probe ??= Promise.resolve(this.#isBulkElsewhere()).finally(() => {
      this.#probe = undefined;
    });
    return this.#probe;
  }

  #sawBulk(): void {
    this.#bulkSeenAt = performance.now();
    this.#timeoutsStartAt = this.#bulkSeenAt;
  }
}
