import type { Actor } from 'shelfline/contracts';
import { listen, type Server } from '../http/server.ts';
import { asSystem } from '../kernel/bus.ts';
import { system } from '../kernel/call.ts';
import { openDriver } from '../kernel/database/open.ts';
import { newId } from '../kernel/ids.ts';
import { Kernel } from '../kernel/kernel.ts';
import { createLogger } from '../kernel/logger.ts';
import type { App, Sender } from './application.ts';
import { type Plan, planFrom, planFromProject } from './blueprint.ts';
import type { Config } from './config.ts';

export function senderFor({ bus }: Kernel, actor: Actor): Sender {
  return {
    query: (query, input) => bus.send(query, input, { actor, requestId: newId() }),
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
  let server: Server | undefined;
  return {
    ...senderFor(kernel, system),
    as: (actor) => senderFor(kernel, actor),
    async serve() {
      if (server) throw new Error(`Already serving at ${server.url}`);
      const router = await blueprint.router();
      // Listening comes first: credentials made before a failure to listen would never be shown.
      server = await listen(router(kernel, config), config);
      const notices = [...(await firstAdminKey(kernel)), ...(await kernel.runTasks('onServe'))];
      kernel.startWorkers();
      return { url: server.url, notices };
    },
    async close() {
      const serving = server;
      server = undefined;
      await serving?.close();
      await kernel.close();
    },
  };
}

/** Opens an application. Without a config it reads `.env`, `shelfline.config.ts` and the environment, as the CLI does. */
export async function createApp(config?: Config): Promise<App> {
  const plan = await (config ? planFrom(config, {}) : planFromProject());
  return appOn(await openKernel(plan), plan);
}
