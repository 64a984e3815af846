import type { RequestListener } from 'node:http';
import { isDeepStrictEqual } from 'node:util';
import type { Actor, Command, DomainEvent, Message, PayloadOf, ResultOf, Role } from 'shelfline/contracts';
import { senderFor } from '../app/app.ts';
import type { Sender } from '../app/application.ts';
import { listen, type Server } from '../http/server.ts';
import { anonymous, type Occurrence, system } from '../kernel/call.ts';
import type { Statement } from '../kernel/database/driver.ts';
import type { Files } from '../kernel/files.ts';
import { Kernel } from '../kernel/kernel.ts';
import { createLogger } from '../kernel/logger.ts';
import { openFiles } from '../toolkit/files/open.ts';
import { planForTest, type Selection } from './blueprints.ts';
import { TestClock } from './clock.ts';
import { openTestDatabase } from './databases.ts';
import type { Factory, Overrides } from './factory.ts';
import { HttpClient } from './http-client.ts';
import { resolveSwaps, type Swap } from './swaps.ts';

export interface TestOptions extends Selection {
  readonly swaps?: readonly Swap[];
}

/** The application as one actor sees it. */
export interface Session extends Sender {
  readonly http: HttpClient;
  /** A bearer key of this actor, for a client on a real socket. Anonymous has none. */
  readonly key: string | undefined;
}

/** Its own messages and requests are sent with every permission. */
export interface TestApp extends Session {
  readonly clock: TestClock;
  /** What the domains have put in `Files`. */
  readonly files: Files;
  /** Every event that has been committed, in order. */
  readonly events: readonly Occurrence[];
  /** The log's lines, parsed. */
  readonly logs: readonly Record<string, unknown>[];
  as(who: Role | 'anonymous' | Actor): Session;
  published<E extends DomainEvent>(event: E): PayloadOf<E>[];
  create<C extends Command>(factory: Factory<C>, overrides?: Overrides<C>): Promise<ResultOf<C>>;
  /** Creates them all in one transaction. */
  createMany<C extends Command>(
    factory: Factory<C>,
    count: number,
    overrides?: Overrides<C> | ((index: number) => Overrides<C>),
  ): Promise<ResultOf<C>[]>;
  /** Delivers the events that are due. Nothing is delivered until this is called. */
  drain(): Promise<void>;
  /** Runs the jobs that are due by the clock. */
  runJobs(): Promise<void>;
  /** The SQL statements that the work causes. */
  statementsOf(work: () => Promise<unknown>): Promise<Pick<Statement, 'text' | 'parameters'>[]>;
  /** Listens on a free loopback port, and gives the URL. */
  listen(): Promise<string>;
  close(): Promise<void>;
}

/** A result that differs from its parsed self holds an entity, or a field that the contract does not list. */
function checkAgainstContract({ name, output }: Message, result: unknown): void {
  try {
    const { data, error } = output.safeParse(result);
    if (error) throw new Error(`The result of ${name} breaks its contract: ${error.message}`);
    if (!isDeepStrictEqual(data, result))
      throw new Error(`The result of ${name} holds more than its contract, or is not plain data`);
  } catch (error) {
    // The check recurses, so a tree of many hundred levels overflows the stack. A server does not run it.
    if (!(error instanceof RangeError)) throw error;
  }
}

const actorFor = (who: Role | 'anonymous' | Actor): Actor => {
  if (who === 'anonymous') return anonymous;
  return typeof who === 'string' ? { kind: 'key', id: null, name: who, role: who } : who;
};

/** Starts an application of the project's real domains on an empty database. Close it when done. */
export async function createTestApp(options: TestOptions = {}): Promise<TestApp> {
  const plan = await planForTest(options);
  const { blueprint, config } = plan;
  const { swappedServices, swappedHandlers } = resolveSwaps(options.swaps ?? [], blueprint.registry);
  const database = await openTestDatabase(plan);
  const { driver } = database;
  // A PostgreSQL database has no folder beside it, and the default one is the real store's.
  const files = openFiles(driver.dialect === 'postgres' ? { ...config, database: ':memory:' } : config);
  const clock = new TestClock();
  const events: Occurrence[] = [];
  const logs: Record<string, unknown>[] = [];
  const recordings = new Set<Statement[]>();
  const keys = new Map<string, Actor>();

  let kernel: Kernel;
  try {
    kernel = new Kernel({
      config,
      driver,
      files,
      clock,
      swappedServices,
      swappedHandlers,
      keys,
      registry: blueprint.registry,
      orm: await blueprint.orm(driver.dialect),
      log: createLogger(config.logLevel, { write: (line) => logs.push(JSON.parse(line)) }),
      observer: {
        handled: checkAgainstContract,
        published: (occurrence) => events.push(occurrence),
        executed(statement) {
          for (const recording of recordings) recording.push(statement);
        },
      },
    });
    await database.migrate(kernel);
    await kernel.runTasks('onOpen');
  } catch (error) {
    await driver.close();
    await database.remove?.();
    throw error;
  }

  let listening: Promise<RequestListener> | undefined;
  const listener = () => {
    listening ??= blueprint.router().then((router) => router(kernel, config));
    return listening;
  };

  function sessionOf(actor: Actor): Session {
    const key = actor.role === null ? undefined : `test-key-${keys.size}`;
    if (key) keys.set(key, actor);
    return {
      ...senderFor(kernel, actor),
      key,
      http: new HttpClient(listener, key ? { authorization: `Bearer ${key}` } : {}),
    };
  }

  const root = sessionOf(system);
  const servers: Server[] = [];
  let created = 0;
  let closing: Promise<void> | undefined;
  const create: TestApp['create'] = (factory, overrides) =>
    root.command(factory.command, factory.make(overrides, ++created));

  async function close(): Promise<void> {
    await Promise.all(servers.map((server) => server.close()));
    await kernel.close();
    await database.remove?.();
  }

  return {
    ...root,
    clock,
    files,
    events,
    logs,
    create,
    as: (who) => sessionOf(actorFor(who)),
    published: <E extends DomainEvent>({ name }: E) =>
      events.filter((event) => event.name === name).map(({ payload }) => payload as PayloadOf<E>),
    createMany: (factory, count, overrides) =>
      root.transaction(async () => {
        const records = [];
        for (let index = 0; index < count; index++)
          records.push(await create(factory, typeof overrides === 'function' ? overrides(index) : overrides));
        return records;
      }),
    drain: () => kernel.drain(),
    runJobs: () => kernel.runDueJobs(),
    async statementsOf(work) {
      const recording: Statement[] = [];
      recordings.add(recording);
      await work().finally(() => recordings.delete(recording));
      return recording;
    },
    async listen() {
      const server = await listen(await listener(), { ...config, host: '127.0.0.1', port: 0 });
      servers.push(server);
      return server.url;
    },
    close() {
      closing ??= close();
      return closing;
    },
  };
}
