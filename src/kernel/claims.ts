import { asSystem, type Bus } from './bus.ts';
import { type Sql, sql } from './database/sql.ts';
import type { Store } from './database/store.ts';
import { claimMs, type Outbox, type QueuedDelivery } from './outbox.ts';

interface Parts {
  readonly bus: Bus;
  readonly store: Store;
  readonly outbox: Outbox;
}

/**
 * Keeps two processes from running the same delivery of one subscriber. PostgreSQL claims rows as it reads them.
 * SQLite has no row locks, so there a claim is an ordinary write, which only an external delivery needs.
 */
export class Claims {
  readonly #subscriber: string;
  readonly #parts: Parts;
  #hasStarted = false;

  constructor(subscriber: string, parts: Parts) {
    this.#subscriber = subscriber;
    this.#parts = parts;
  }

  /** Whether no other process has finished or tried any of these since they were read. */
  async areUntouched(deliveries: readonly QueuedDelivery[]): Promise<boolean> {
    const rows = await this.#parts.store.all<{ seq: number; attempts: number }>(sql`
      select seq, attempts from kernel_deliveries
      where subscriber = ${this.#subscriber} and seq in ${sql.list(deliveries.map(({ seq }) => seq))}`);
    const attempts = new Map(rows.map((row) => [row.seq, row.attempts]));
    return deliveries.every(({ seq, attempt }) => attempts.get(seq) === attempt - 1);
  }

  /** Claims the oldest deliveries that are due, for work that runs outside a transaction. */
  async take(now: Date, limit: number, running: readonly number[]): Promise<QueuedDelivery[]> {
    const { bus, store, outbox } = this.#parts;
    const take = () => outbox.take(this.#subscriber, now, limit, running);
    if (store.driver.claim) return take();
    if (!this.#hasStarted) await this.#releaseAll();
    this.#hasStarted = true;
    if ((await take()).length === 0) return [];
    return bus.write(asSystem(), async () => {
      const taken = await take();
      await this.#extend(sql`seq in ${sql.list(taken.map(({ seq }) => seq))}`, now);
      return taken;
    });
  }

  async renew(seqs: readonly number[], now: Date): Promise<void> {
    const { bus, store, outbox } = this.#parts;
    if (store.driver.claim || seqs.length === 0) return outbox.hold(this.#subscriber, seqs, now);
    await bus.write(asSystem(), () => this.#extend(sql`seq in ${sql.list(seqs)} and claimed_until is not null`, now));
  }

  /** A SQLite store usually has one server, so the claims that it finds at its start are those of its own last run. */
  async #releaseAll(): Promise<void> {
    const { bus, store } = this.#parts;
    const claimed = sql`subscriber = ${this.#subscriber} and claimed_until is not null`;
    if ((await store.all(sql`select 1 from kernel_deliveries where ${claimed} limit 1`)).length === 0) return;
    await bus.write(asSystem(), () =>
      store.run(sql`update kernel_deliveries set claimed_until = null where ${claimed}`),
    );
  }

  #extend(which: Sql, now: Date): Promise<number> {
    const end = new Date(now.getTime() + claimMs).toISOString();
    return this.#parts.store.run(
      sql`update kernel_deliveries set claimed_until = ${end} where subscriber = ${this.#subscriber} and ${which}`,
    );
  }
}
