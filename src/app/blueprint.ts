import { buildApi } from '../http/api.ts';
import type { Router } from '../http/router.ts';
import type { Api } from '../http/routes/route.ts';
import { createOrm, type Orm } from '../kernel/database/orm.ts';
import type { Dialect } from '../kernel/database/sql.ts';
import { Registry } from '../kernel/registry.ts';
import { type Config, type Environment, type ResolvedConfig, resolveConfig } from './config.ts';
import { findDomains } from './discovery.ts';
import type { Domain } from './domain.ts';
import { switchedOff } from './optional.ts';
import { loadConfigFile, loadEnvFile } from './project.ts';

/** All that follows from the set of domains alone. It is slow to build and holds no data, so tests share it. */
export class Blueprint {
  readonly registry: Registry<Domain>;
  readonly api: Api;
  readonly #orms = new Map<Dialect, Promise<Orm>>();
  #router: Promise<Router> | undefined;

  constructor(domains: readonly Domain[], disabled: readonly string[]) {
    this.registry = new Registry(domains, switchedOff(domains, disabled));
    this.api = buildApi(this.registry);
  }

  orm(dialect: Dialect): Promise<Orm> {
    const orm =
      this.#orms.get(dialect) ??
      createOrm(
        dialect,
        this.registry.domains.flatMap(({ entities = [] }) => entities),
      );
    this.#orms.set(dialect, orm);
    return orm;
  }

  /** Only a server loads Fastify. */
  router(): Promise<Router> {
    this.#router ??= import('../http/router.ts').then(({ createRouter }) => createRouter(this.api));
    return this.#router;
  }
}

export interface Plan {
  readonly blueprint: Blueprint;
  readonly config: ResolvedConfig;
}

/** Adds each domain's demo settings, if that switches the domain on and the shop's own settings allow it. */
function demoConfig(given: Config, domains: readonly Domain[], environment: Environment): ResolvedConfig {
  let [config, variables] = [resolveConfig(given, domains, environment), environment];
  for (const { name, demoEnvironment } of domains) {
    if (!demoEnvironment || !config.disable.includes(name)) continue;
    const extended = { ...demoEnvironment, ...variables };
    try {
      [config, variables] = [resolveConfig(given, domains, extended), extended];
    } catch {
      // The shop has another language, for example. Its demo then goes without this domain.
    }
  }
  return config;
}

export async function planFrom(given: Config, environment: Environment, { demo = false } = {}): Promise<Plan> {
  const domains = await findDomains(given.domains);
  const config = demo ? demoConfig(given, domains, environment) : resolveConfig(given, domains, environment);
  return { config, blueprint: new Blueprint(domains, config.disable) };
}

/** The plan of the working directory: its `.env`, its `shelfline.config.ts` and the environment. */
export async function planFromProject(options?: { demo: boolean }): Promise<Plan> {
  loadEnvFile();
  return planFrom(await loadConfigFile(), process.env, options);
}
