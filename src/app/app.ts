import type { RequestListener } from 'node:http';
import type { Actor } from 'shelfline/contracts';
import { createFetchHandler, type FetchHandler } from '../http/fetch-handler.ts';
import { listen, type Server } from '../http/server.ts';
import { asSystem } from '../kernel/bus.ts';
import { system } from '../kernel/call.ts';
import { openDriver } from '../kernel/database/open.ts';
import { newId } from '../kernel/ids.ts';
import { Kernel } from '../kernel/kernel.ts';
import { createLogger } from '../kernel/logger.ts';
import { openFiles, warningAboutFiles } from '../toolkit/files/open.ts';
import type { App, Sender } from './application.ts';
import { type Plan, planFrom, planFromProject } from './blueprint.ts';
import type { Config } from './config.ts';

export function senderFor({ bus, perspectives }: Kernel, actor: Actor): Sender {
  return {
    async query(query, input, perspective) {
      const caller = { actor, requestId: newId() };
      return bus.send(query, input, perspective ? (await perspectives.choose(perspective, caller)).caller : caller);
    },
    command: (command, input) => bus.send(command, input, { actor, requestId: newId() }),
    transaction: (work) => bus.write({ actor, requestId: newId() }, work),
  };
}

/** Opens the store, migrates it, and lets each domain check it. */
export async function openKernel({ blueprint, config }: Plan): Promise<Kernel> {
  const driver = await openDriver(config.database, config.lockTimeoutMs);
  try {
    const orm = await blueprint.orm(driver.dialect);
    const kernel = new Kernel({
      registry: blueprint.registry,
      config,
      orm,
      driver,
      files: openFiles(config),
      log: createLogger(config.logLevel),
    });
    await kernel.migrate();
    await kernel.runTasks('onOpen');
    return kernel;
  } catch (error) {
    await driver.close();
    throw error;
  }
}

async function firstAdminKey({ bus, adminKey }: Kernel): Promise<string[]> {
  if (await bus.read(asSystem(), () => adminKey.exists())) return [];
  const key = await bus.write(asSystem(), async () => ((await adminKey.exists()) ? undefined : adminKey.renew()));
  return key ? [`Admin key (shown only once): ${key}`] : [];
}

export function appOn(kernel: Kernel, { blueprint, config }: Plan): App {
  let listener: Promise<RequestListener> | undefined;
  let server: Server | undefined;
  let handler: Promise<FetchHandler> | undefined;
  let starting: Promise<string[]> | undefined;
  let keepAlive: NodeJS.Timeout | undefined;
  let isClosed = false;

  /** The port and `fetch` share one, and with it the rate limits and the metrics. */
  function sharedListener(): Promise<RequestListener> {
    listener ??= blueprint.router().then((router) => router(kernel, config));
    return listener;
  }

  function assertOpen(): void {
    if (isClosed) throw new Error('The app is closed');
  }

  async function start(): Promise<string[]> {
    const notices = [...(await firstAdminKey(kernel)), ...(await kernel.runTasks('onServe'))];
    const warning = warningAboutFiles(config);
    if (warning) kernel.log.warn(warning);
    kernel.startWorkers();
    // The workers' own timers do not hold the process.
    keepAlive = setInterval(() => {}, 3_600_000);
    return notices;
  }

  async function startWorkers(): Promise<{ notices: string[] }> {
    assertOpen();
    if (starting) return starting.then(() => ({ notices: [] }));
    starting = start().catch((error: unknown) => {
      starting = undefined;
      throw error;
    });
    return { notices: await starting };
  }

  return {
    ...senderFor(kernel, system),
    as: (actor) => senderFor(kernel, actor),
    startWorkers,
    async serve() {
      assertOpen();
      if (server) throw new Error(`Already serving at ${server.url}`);
      // Listening comes first: credentials made before a failure to listen would never be shown.
      server = await listen(await sharedListener(), config);
      return { url: server.url, ...(await startWorkers()) };
    },
    async fetch(request, client) {
      assertOpen();
      handler ??= sharedListener().then((shared) => createFetchHandler(shared, config));
      // A host may pass a second argument of its own.
      return (await handler).fetch(request, typeof client?.address === 'string' ? client.address : undefined);
    },
    async close() {
      const serving = server;
      server = undefined;
      isClosed = true;
      kernel.store.driver.beginShutdown();
      await Promise.allSettled([serving?.close(), handler?.then((mounted) => mounted.close()), starting]);
      clearInterval(keepAlive);
      await kernel.close();
    },
  };
}

/** Opens an application. Without a config it reads `.env`, `shelfline.config.ts` and the environment, as the CLI does. */
export async function createApp(config?: Config): Promise<App> {
  const plan = await (config ? planFrom(config, {}) : planFromProject());
  return appOn(await openKernel(plan), plan);
}
