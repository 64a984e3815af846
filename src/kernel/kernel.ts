import { setMaxListeners } from 'node:events';
import mittModule from 'mitt';
import type { Logger } from 'pino';
import type { Actor, ExtensionPoint } from 'shelfline/contracts';
import type { Grants } from './access.ts';
import { AdminKey, adminKeyHolder } from './admin-key.ts';
import { AttachmentsOnBus } from './attachments.ts';
import type { Attachments } from './attribute.ts';
import { asSystem, Bus, type BusObserver, type Committed } from './bus.ts';
import { currentCall } from './call.ts';
import { ChangeLog } from './change-log.ts';
import type { Driver, Statement } from './database/driver.ts';
import { applyMigrations, pendingMigrations, tablesOf } from './database/migrations.ts';
import type { Orm } from './database/orm.ts';
import { revokeUnwantedGrants, unwantedGrants } from './database/privileges.ts';
import { Store } from './database/store.ts';
import { Dispatcher } from './dispatcher.ts';
import type { Credentials, Handler, KernelManifest } from './domain.ts';
import { createContext } from './domain-context.ts';
import { followerOf } from './follower.ts';
import { Outbox } from './outbox.ts';
import { PerspectiveLenses } from './perspective-lenses.ts';
import { Perspectives } from './perspectives.ts';
import { Poller } from './poller.ts';
import { RecordsOnBus } from './records-on-bus.ts';
import { ownerOf, type Registry } from './registry.ts';
import { Scheduler } from './scheduler.ts';
import { kernelSchema } from './schema.ts';
import {
  AllRecords,
  Attached,
  Clock,
  Database,
  Files,
  Follower,
  Gather,
  KnownEvents,
  Log,
  PendingEvents,
  resolveServices,
  type Service,
  Shop,
} from './services.ts';

// mitt's types describe it as CommonJS, while Node loads its ES module.
const mitt = mittModule as unknown as typeof mittModule.default;

export interface KernelConfig extends Shop {
  readonly adminKey?: string | undefined;
  readonly publicUrl?: string | undefined;
  readonly permissions: Grants;
  /** By domain, each already validated. */
  readonly settings: Readonly<Record<string, unknown>>;
}

export interface KernelOptions {
  readonly registry: Registry;
  readonly config: KernelConfig;
  readonly orm: Orm;
  readonly driver: Driver;
  readonly files: Files;
  readonly log: Logger;
  readonly clock?: Clock;
  readonly observer?: BusObserver & { readonly executed?: (statement: Statement) => void };
  /** Bearer keys that need no store, and who holds each. */
  readonly keys?: ReadonlyMap<string, Actor>;
  readonly swappedServices?: ReadonlyMap<Service, unknown>;
  readonly swappedHandlers?: readonly Handler[];
}

/** One running set of domains on one store. */
export class Kernel {
  readonly registry: Registry;
  readonly store: Store;
  readonly files: Files;
  readonly bus: Bus;
  readonly outbox: Outbox;
  readonly changes: ChangeLog;
  readonly attachments: Attachments;
  readonly records: RecordsOnBus;
  readonly perspectives: Perspectives;
  readonly lenses: PerspectiveLenses;
  readonly adminKey: AdminKey;
  readonly clock: Clock;
  readonly log: Logger;
  readonly #committed: Committed = mitt();
  readonly #contexts = new Map<string, object>();
  readonly #dispatchers = new Map<string, Dispatcher>();
  readonly #schedulers: readonly Scheduler[];
  readonly #keys: KernelOptions['keys'];
  readonly #stopping = new AbortController();
  #poller: Poller | undefined;

  constructor(options: KernelOptions) {
    const { registry, config, log, clock = { now: () => new Date() }, observer = {} } = options;
    const { signal } = this.#stopping;
    setMaxListeners(0, signal);
    const store = new Store(options.driver, options.orm, observer.executed);
    const outbox = new Outbox(store, registry.audiences);
    const changes = new ChangeLog(store);
    const handlers = new Map(registry.handlers);
    for (const handler of options.swappedHandlers ?? []) {
      handlers.set(handler.message.name, { ...handler, domain: ownerOf(handler.message) });
    }
    const contextOf = (domain: string) => this.contextOf(domain);
    const committed = this.#committed;
    const lenses = new PerspectiveLenses(registry, contextOf);
    const bus = new Bus({
      registry,
      handlers,
      contextOf,
      store,
      outbox,
      changes,
      lenses,
      committed,
      grants: config.permissions,
      clock,
      log,
      observer,
    });
    const perspectives = new Perspectives(registry, bus);
    const parts = { bus, lenses, perspectives, store, outbox, clock, log, signal };

    this.registry = registry;
    this.store = store;
    this.files = options.files;
    this.bus = bus;
    this.outbox = outbox;
    this.changes = changes;
    this.attachments = new AttachmentsOnBus(registry, bus, changes, lenses);
    this.perspectives = perspectives;
    this.lenses = lenses;
    this.records = new RecordsOnBus({ registry, bus, changes, contextOf, publicUrl: config.publicUrl });
    this.adminKey = new AdminKey(store, config.adminKey);
    this.clock = clock;
    this.log = log;
    this.#keys = options.keys;

    const follower = followerOf(changes, bus, signal);
    const { language, locales, timeZone, embedHosts } = config;
    const shop: Shop = { language, locales, timeZone, embedHosts };
    const gather = (point: ExtensionPoint, input: unknown) => bus.gather(point, input, currentCall());
    for (const domain of registry.domains) {
      const domainLog = log.child({ domain: domain.name });
      const subscribers = domain.subscribers?.map(({ name }) => name) ?? [];
      const given = new Map<Service, unknown>([
        [Database, store],
        [Files, options.files],
        [Clock, clock],
        [Log, domainLog],
        [Shop, shop],
        [Follower, follower],
        [Gather, gather],
        [Attached, this.attachments],
        [AllRecords, this.records],
        [KnownEvents, registry.known.flatMap(({ publishes = [] }) => publishes)],
        [PendingEvents, (ids: readonly string[]) => outbox.pending(subscribers, ids)],
        ...(options.swappedServices ?? []),
      ]);
      if (domain.settings) given.set(domain.settings, config.settings[domain.name]);
      const services = resolveServices(domain.services ?? {}, given);
      this.#contexts.set(domain.name, createContext(domain, services, { ...parts, log: domainLog }));
    }
    for (const subscriber of registry.subscribers) {
      this.#dispatchers.set(subscriber.name, new Dispatcher(subscriber, contextOf(subscriber.domain), parts));
    }
    this.#schedulers = registry
      .collect(({ jobs }) => jobs)
      .map((job) => new Scheduler(job, contextOf(job.domain), parts));
  }

  contextOf(domain: string): object {
    const context = this.#contexts.get(domain);
    if (!context) throw new Error(`The domain ${domain} is not running`);
    return context;
  }

  /** Applies all pending migrations in one transaction. A store that needs none is not locked. */
  async migrate(): Promise<void> {
    const { domains, known } = this.registry;
    const pending = () => pendingMigrations(this.store, [kernelSchema, ...domains], [kernelSchema, ...known]);
    if ((await this.bus.read(asSystem(), pending)).length > 0) {
      // Asked again under the lock, since another instance may have started at the same moment.
      await this.bus.write(asSystem(), async () =>
        applyMigrations(this.store, await pending(), this.clock.now().toISOString()),
      );
    }
    if (this.store.dialect === 'postgres') await this.#keepTablesPrivate();
  }

  /** At every start, since restoring a dump applies the host's default privileges again. */
  async #keepTablesPrivate(): Promise<void> {
    const { bus, store, registry, log } = this;
    const tables = await bus.read(asSystem(), () => tablesOf(store, [kernelSchema, ...registry.known]));
    if ((await bus.read(asSystem(), () => unwantedGrants(store, tables))).length === 0) return;
    const roles = await bus.write(asSystem(), () => revokeUnwantedGrants(store, tables));
    log.warn({ roles }, "revoked other roles' access to the store's tables; trusted_roles in the URL exempts a role");
  }

  /** Runs each domain's task, and returns what they have to tell the operator. */
  async runTasks(moment: keyof KernelManifest & ('onOpen' | 'onServe')): Promise<string[]> {
    const notices: string[] = [];
    for (const { name, [moment]: task } of this.registry.domains) {
      const notice = task && (await this.bus.task(asSystem(), () => task.run(this.contextOf(name))));
      if (typeof notice === 'string') notices.push(notice);
    }
    return notices;
  }

  /** Says who holds the credentials, or returns undefined if nobody does. */
  authenticate(credentials: Credentials, requestId: string): Promise<Actor | undefined> {
    return this.bus.task({ ...asSystem(), requestId }, async () => {
      if (credentials.kind === 'key') {
        const holder = (await this.adminKey.matches(credentials.secret))
          ? adminKeyHolder
          : this.#keys?.get(credentials.secret);
        if (holder) return holder;
      }
      for (const { name, authenticator } of this.registry.domains) {
        const actor = await authenticator?.run(credentials, this.contextOf(name));
        if (actor) return actor;
      }
      return undefined;
    });
  }

  /** Starts to deliver events, those left from before too, and to run jobs. */
  startWorkers(): void {
    if (this.#poller) return;
    for (const [event, subscribers] of this.registry.audiences) {
      for (const { name } of subscribers) this.#committed.on(event, () => void this.#dispatchers.get(name)?.wake());
    }
    for (const dispatcher of this.#dispatchers.values()) void dispatcher.wake();
    this.#poller = new Poller(this.#dispatchers, this.#schedulers, this);
  }

  /** Delivers everything that is due, and whatever those deliveries publish in turn. */
  async drain(): Promise<void> {
    const dispatchers = [...this.#dispatchers.values()];
    const tries = () => dispatchers.reduce((sum, dispatcher) => sum + dispatcher.tries, 0);
    for (let before = -1; before !== tries(); ) {
      before = tries();
      await Promise.all(dispatchers.map((dispatcher) => dispatcher.wake()));
    }
  }

  async runDueJobs(): Promise<void> {
    await Promise.all(this.#schedulers.map((scheduler) => scheduler.wake()));
  }

  /** Lets running deliveries and jobs end, then closes the store. */
  async close(): Promise<void> {
    if (this.#stopping.signal.aborted) return;
    this.#stopping.abort();
    this.store.driver.beginShutdown();
    this.#committed.all.clear();
    await this.#poller?.stop();
    await Promise.all([...this.#dispatchers.values(), ...this.#schedulers].map((worker) => worker.idle()));
    await this.store.driver.close();
  }
}
