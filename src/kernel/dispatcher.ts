import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Logger } from 'pino';
import { Failure } from 'shelfline/contracts';
import { asSystem, type Bus } from './bus.ts';
import { system } from './call.ts';
import { Claims } from './claims.ts';
import { StoreBusy } from './database/driver.ts';
import type { Store } from './database/store.ts';
import type { Subscriber } from './domain.ts';
import { claimMs, type Outbox, type QueuedDelivery } from './outbox.ts';
import type { Clock } from './services.ts';

/** The waits between tries, about a day in all. After the last one the delivery is parked. */
const retryDelaysSeconds = [1, 5, 30, 120, 600, 1800, 7200, 21_600, 57_600];
const deliveriesPerRead = 200;
/** Deliveries share a transaction, and so one wait for the disk, until they have taken this long. */
const batchMs = 20;
const externalAtOnce = 8;

interface Parts {
  readonly bus: Bus;
  readonly store: Store;
  readonly outbox: Outbox;
  readonly clock: Clock;
  readonly log: Logger;
  readonly signal: AbortSignal;
}

class FinishedElsewhere extends Error {}

/** Works off one subscriber's deliveries. Each subscriber has its own, so that none waits for another. */
export class Dispatcher {
  readonly #subscriber: Subscriber;
  readonly #context: object;
  readonly #parts: Parts;
  readonly #claims: Claims;
  readonly #inFlight = new Map<number, Promise<void>>();
  #running: Promise<void> | undefined;
  #woken = false;
  #renewedAt = 0;
  #nudge: () => void = () => undefined;
  /** How many deliveries have been tried. */
  tries = 0;

  constructor(subscriber: Subscriber, context: object, parts: Parts) {
    this.#subscriber = subscriber;
    this.#context = context;
    this.#parts = parts;
    this.#claims = new Claims(subscriber.name, parts);
  }

  /** Resolves when nothing more is due. Never rejects: what was not delivered stays stored. */
  wake(): Promise<void> {
    this.#woken = true;
    this.#nudge();
    this.#running ??= this.#parts.bus.task(asSystem(), () => this.#run());
    return this.#running;
  }

  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  async idle(): Promise<void> {
    await this.#running;
  }

  async #run(): Promise<void> {
    const { log, signal } = this.#parts;
    try {
      do {
        await yieldToEventLoop();
        if (signal.aborted) break;
        this.#woken = false;
        await (this.#subscriber.external ? this.#deliverSideBySide() : this.#deliverDue());
      } while (this.#woken || this.#inFlight.size > 0);
    } catch (error) {
      // Waiting behind a long import is no news.
      const level = error instanceof StoreBusy ? 'debug' : 'warn';
      log[level]({ err: error, subscriber: this.#subscriber.name }, 'deliveries are held up, and will be tried again');
    }
    await Promise.all(this.#inFlight.values());
    this.#running = undefined;
  }

  async #deliverDue(): Promise<void> {
    const { outbox, clock } = this.#parts;
    const waiting = await outbox.take(this.#subscriber.name, clock.now(), deliveriesPerRead);
    await this.#deliverInBatches(waiting).finally(() => this.#giveUp(waiting));
  }

  /** Takes from `waiting` each delivery that it is done with. */
  async #deliverInBatches(waiting: QueuedDelivery[]): Promise<void> {
    let size = waiting.length;
    while (waiting.length > 0 && !this.#parts.signal.aborted) {
      this.#woken = true;
      const batch: QueuedDelivery[] = [];
      try {
        await this.#parts.bus.write(asSystem(), () => this.#deliverBatch(waiting.slice(0, size), batch));
        waiting.splice(0, batch.length);
        size = waiting.length;
      } catch (error) {
        if (error instanceof FinishedElsewhere) return;
        const [first] = batch;
        if (!first || isStoreTrouble(error)) throw error;
        // Repeating what another process has just done can fail, on a unique key for example. That is no failed try.
        if (!(await this.#claims.areUntouched(batch))) return;
        // A failure rolls back its whole batch. Those before it go again without it, and then it goes alone.
        size = Math.max(1, batch.length - 1);
        if (batch.length === 1) {
          await this.#recordFailure(first, error);
          waiting.shift();
        }
      }
      await yieldToEventLoop();
    }
  }

  async #deliverBatch(deliveries: readonly QueuedDelivery[], tried: QueuedDelivery[]): Promise<void> {
    const { bus, outbox } = this.#parts;
    const deadline = performance.now() + batchMs;
    for (const delivery of deliveries) {
      tried.push(delivery);
      await bus.write({ actor: system, requestId: delivery.requestId }, () => this.#deliver(delivery));
      if (performance.now() > deadline) break;
    }
    if (!(await outbox.finish(this.#subscriber.name, tried))) throw new FinishedElsewhere();
  }

  async #deliverSideBySide(): Promise<void> {
    const now = this.#parts.clock.now();
    const running = [...this.#inFlight.keys()];
    if (now.getTime() - this.#renewedAt >= claimMs / 3) {
      this.#renewedAt = now.getTime();
      await this.#claims.renew(running, now);
    }

    const free = externalAtOnce - running.length;
    for (const delivery of free > 0 ? await this.#claims.take(now, free, running) : []) {
      const done = this.#deliverOutside(delivery).then((recorded) => {
        this.#inFlight.delete(delivery.seq);
        this.#woken ||= recorded;
        this.#nudge();
      });
      this.#inFlight.set(delivery.seq, done);
    }
    if (this.#inFlight.size === 0 || this.#woken) return;
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#nudge = resolve;
    await promise;
  }

  /** Returns whether the outcome could be recorded. */
  async #deliverOutside(delivery: QueuedDelivery): Promise<boolean> {
    const { bus, outbox, log, signal } = this.#parts;
    const caller = { actor: system, requestId: delivery.requestId };
    // What has been sent is not sent again just because a long write is in the way.
    const finish = () => bus.writePatiently(caller, () => outbox.finish(this.#subscriber.name, [delivery]), signal);
    try {
      await bus
        .task(caller, () => this.#deliver(delivery))
        .then(finish, (error: unknown) =>
          signal.aborted ? this.#giveUp([delivery]) : this.#recordFailure(delivery, error),
        );
      return true;
    } catch (error) {
      log.warn(
        { err: error, subscriber: this.#subscriber.name },
        'a delivery could not be recorded, and will be repeated',
      );
      return false;
    }
  }

  #giveUp(deliveries: readonly QueuedDelivery[]): Promise<void> {
    return this.#parts.outbox.hold(
      this.#subscriber.name,
      deliveries.map(({ seq }) => seq),
      null,
    );
  }

  #deliver(delivery: QueuedDelivery): unknown {
    this.tries++;
    this.#parts.log.debug({ event: delivery.name, subscriber: this.#subscriber.name }, 'delivery');
    return this.#subscriber.run(delivery.payload, this.#context, delivery);
  }

  async #recordFailure(delivery: QueuedDelivery, error: unknown): Promise<void> {
    const { bus, outbox, clock, log } = this.#parts;
    const { name: subscriber } = this.#subscriber;
    const delay = retryDelaysSeconds[delivery.attempt - 1];
    const retryAt = delay === undefined ? null : new Date(clock.now().getTime() + delay * 1000).toISOString();
    const details = { err: error, requestId: delivery.requestId, event: delivery.name, subscriber, retryAt };
    log[retryAt ? 'warn' : 'error'](
      details,
      retryAt ? 'a delivery failed' : 'a delivery failed too often, and is parked',
    );
    const reason = String(error).slice(0, 1000).replaceAll('\0', '').toWellFormed();
    await bus.write(asSystem(), () => outbox.fail(subscriber, delivery, reason, retryAt));
  }
}

/** A busy or full store is no fault of the subscriber, and does not count as one of its tries. */
const isStoreTrouble = (error: unknown) =>
  error instanceof Failure && (error.kind === 'unavailable' || error.kind === 'storageFull');
