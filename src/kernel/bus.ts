import type { Emitter } from 'mitt';
import type { Logger } from 'pino';
import {
  type Actor,
  type DomainEvent,
  type ExtensionPoint,
  Failure,
  type FailureKind,
  type InputOf,
  type Message,
  type Permission,
  type Query,
  type RecordChange,
  type ResultOf,
} from 'shelfline/contracts';
import { denied, type Grants, holds } from './access.ts';
import { type Call, type Caller, calls, currentCall, type Occurrence, system } from './call.ts';
import type { ChangeLog } from './change-log.ts';
import { StoreBusy } from './database/driver.ts';
import type { Store } from './database/store.ts';
import { Transaction } from './database/transaction.ts';
import type { Contribution, Handler } from './domain.ts';
import { newId } from './ids.ts';
import type { Outbox } from './outbox.ts';
import type { PerspectiveLenses } from './perspective-lenses.ts';
import type { Owned, Registry } from './registry.ts';
import type { Clock } from './services.ts';
import { Tally } from './tally.ts';
import { parseInput } from './validation.ts';

/** After a commit, the name of each event that it stored is emitted here. */
export type Committed = Emitter<Record<string, undefined>>;

/** Lets tests watch the bus. */
export interface BusObserver {
  handled?(message: Message, result: unknown): void;
  failed?(message: Message, error: unknown): void;
  /** Called after the commit. */
  published?(occurrence: Occurrence): void;
}

export interface BusParts {
  readonly registry: Registry;
  readonly handlers: Registry['handlers'];
  readonly contextOf: (domain: string) => object;
  readonly store: Store;
  readonly outbox: Outbox;
  readonly changes: ChangeLog;
  readonly lenses: PerspectiveLenses;
  readonly committed: Committed;
  readonly grants: Grants;
  readonly clock: Clock;
  readonly log: Logger;
  readonly observer: BusObserver;
}

export const asSystem = (): Caller => ({ actor: system, requestId: newId() });

/** Every message passes here: it is authorised, validated, and handled in its transaction. */
export class Bus {
  /** How many times each message, by its name, has ended in each way. */
  readonly outcomes = new Tally<string, 'ok' | FailureKind | 'error'>();
  readonly #parts: BusParts;
  readonly #contributions: ReadonlyMap<string, readonly Owned<Contribution>[]>;
  readonly #announcers = new Map<string, () => void>();

  constructor(parts: BusParts) {
    this.#parts = parts;
    this.#contributions = Map.groupBy(
      parts.registry.collect(({ contributions }) => contributions),
      ({ point }) => point.name,
    );
    for (const name of parts.registry.audiences.keys()) this.#announcers.set(name, () => parts.committed.emit(name));
  }

  can(actor: Actor, permission: Permission): boolean {
    return holds(actor, permission, this.#parts.grants);
  }

  authorize(actor: Actor, permission: Permission): void {
    if (!this.can(actor, permission)) throw denied(actor, permission);
  }

  async send<M extends Message>(message: M, input: InputOf<M>, caller: Caller): Promise<ResultOf<M>> {
    const { handlers, contextOf, log, observer } = this.#parts;
    const handler = handlers.get(message.name);
    if (!handler) throw new Error(`No domain handles ${message.name}`);
    log.debug({ requestId: caller.requestId, message: message.name, actor: caller.actor.name }, message.kind);

    try {
      this.authorize(caller.actor, handler.message.permission);
      const context = contextOf(handler.domain);
      const problems =
        caller.perspective && handler.message.kind === 'query'
          ? await this.read(caller, () => handler.check?.(input, context))
          : handler.check?.(input, context);
      const parsed = parseInput(handler.message.input, input, problems);
      const result = await (handler.message.kind === 'query'
        ? this.read(caller, () => this.#runQuery(handler, parsed, context, caller))
        : this.write(caller, () => this.#runCommand(handler, parsed)));
      observer.handled?.(message, result);
      this.outcomes.add(message.name, 'ok');
      return result as ResultOf<M>;
    } catch (error) {
      observer.failed?.(message, error);
      this.outcomes.add(message.name, error instanceof Failure ? error.kind : 'error');
      throw error;
    }
  }

  async gather(point: ExtensionPoint, input: unknown, caller: Caller): Promise<unknown[]> {
    const answers: unknown[] = [];
    for (const { run, domain } of this.#contributions.get(point.name) ?? [])
      answers.push(await this.read(caller, () => run(input, this.#parts.contextOf(domain))));
    return answers;
  }

  /** Runs work that cannot write. Inside a transaction it sees that transaction's writes. */
  read<T>({ actor, requestId, perspective }: Caller, work: () => T | Promise<T>): T | Promise<T> {
    const outer = this.#outerCall();
    const { store } = this.#parts;
    const call: Call = {
      actor,
      requestId,
      perspective,
      store,
      transaction: outer?.transaction,
      snapshot: outer?.snapshot,
      readOnly: true,
      outermostRead: outer?.readOnly ? (outer.outermostRead ?? outer) : undefined,
      events: undefined,
      em: undefined,
    };
    if (outer?.em && outer.events) return outer.em.flush().then(() => calls.run(call, work));
    return calls.run(call, work);
  }

  /** Like `read`, and all of the work sees the store at one moment. A transaction's lock gives that already. */
  async readSnapshot<T>(caller: Caller, work: () => Promise<T>): Promise<T> {
    const outer = this.#outerCall();
    if (outer?.transaction || outer?.snapshot) return this.read(caller, work);
    const snapshot = await this.#parts.store.driver.snapshot();
    try {
      return await this.read(caller, () => calls.run({ ...currentCall(), snapshot, outermostRead: undefined }, work));
    } finally {
      await snapshot.close();
    }
  }

  /** Runs work apart from any running call. It holds no transaction, and each command that it sends has its own. */
  async task<T>({ actor, requestId }: Caller, work: () => T | Promise<T>): Promise<T> {
    const { store } = this.#parts;
    return calls.run(
      { actor, requestId, store, transaction: undefined, readOnly: false, events: undefined, em: undefined },
      work,
    );
  }

  /** Runs work in the running transaction, or else in a new one. */
  async write<T>({ actor, requestId }: Caller, work: () => T | Promise<T>): Promise<T> {
    const outer = this.#outerCall();
    if (outer?.readOnly) throw new Error('A query cannot send a command');
    const { store } = this.#parts;
    const transaction = outer?.transaction ?? new Transaction(store.driver);
    const call: Call = { actor, requestId, store, transaction, readOnly: false, events: [], em: undefined };
    const run = () =>
      calls.run(call, async () => {
        const result = await work();
        await this.#flush(call);
        await this.#parts.changes.flush();
        return result;
      });

    if (!outer?.transaction) return transaction.run(run);
    try {
      await this.#flush(outer);
      return await run();
    } catch (error) {
      transaction.fail(error);
      throw error;
    }
  }

  /** Like `write`, but starts the work afresh whenever the store is busy, until the signal is aborted. */
  async writePatiently<T>(caller: Caller, work: () => T | Promise<T>, signal: AbortSignal): Promise<T> {
    for (;;) {
      try {
        return await this.write(caller, work);
      } catch (error) {
        // Work that joined a transaction has failed it too, so only the outermost can start afresh.
        if (!(error instanceof StoreBusy) || signal.aborted || this.#outerCall()?.transaction) throw error;
      }
    }
  }

  publish(event: DomainEvent, payload: unknown): void {
    const { actor, requestId, events, transaction } = currentCall();
    const announce = this.#announcers.get(event.name);
    if (!announce)
      throw new Error(`${event.name} is under neither "contracts" nor "publishes" in its domain's manifest`);
    if (!events || !transaction || transaction.ended)
      throw new Error(`${event.name} was published outside a transaction`);

    const { clock, observer, log } = this.#parts;
    const at = clock.now().toISOString();
    const occurrence = { id: newId(), name: event.name, payload: event.payload.parse(payload), at, actor, requestId };
    log.debug({ event: event.name, record: occurrence.payload.id }, 'event');
    events.push(occurrence);
    const { id, type, label = '', changes }: Partial<RecordChange> & { id: string } = occurrence.payload;
    if (typeof type === 'string' && changes) {
      transaction.note({ type, id, removed: Boolean(changes.deletedAt?.to) });
      for (const watch of transaction.watchers) watch({ id, type, label, changes }, event.name);
    }
    transaction.afterCommit(announce);
    if (observer.published) transaction.afterCommit(() => observer.published?.(occurrence));
  }

  #runQuery(handler: Handler, input: unknown, context: object, { perspective }: Caller): unknown {
    const running = handler.run(input, context);
    if (!perspective) return running;
    return Promise.resolve(running).then(async (result) => {
      await this.#parts.lenses.showIn(handler.message as Query, result);
      return result;
    });
  }

  async #runCommand(handler: Owned<Handler>, input: unknown): Promise<unknown> {
    const { registry, contextOf } = this.#parts;
    for (const guard of registry.guards.get(handler.message.name) ?? []) {
      await this.read(currentCall(), () => guard.run(input, contextOf(guard.domain)));
    }
    return handler.run(input, contextOf(handler.domain));
  }

  async #flush({ em, events }: Call): Promise<void> {
    await em?.flush();
    if (events?.length) await this.#parts.outbox.store(events.splice(0));
  }

  #outerCall(): Call | undefined {
    const call = calls.getStore();
    return call?.store === this.#parts.store ? call : undefined;
  }
}
