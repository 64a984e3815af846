import { Blueprint } from '../app/blueprint.ts';
import { type Config, type ResolvedConfig, resolveConfig } from '../app/config.ts';
import { findDomains } from '../app/discovery.ts';
import type { Domain } from '../app/domain.ts';
import { withoutReplaced } from '../app/optional.ts';
import { loadConfigFile } from '../app/project.ts';
import { ownerOf } from '../kernel/registry.ts';
import { filesSettings } from '../toolkit/files/settings.ts';

export interface Selection {
  /** Starts only these domains and those that they use. */
  readonly only?: readonly string[];
  /** Domains to add to the project's own. */
  readonly domains?: readonly Domain[];
  /** Laid over the project's config, for this application alone. */
  readonly config?: Omit<Config, 'domains'>;
  /** False builds everything anew, as a server's start does. */
  readonly reuse?: boolean;
}

// What follows lives as long as the test worker, and never leaves its memory.
let project: Promise<{ config: Config; domains: Domain[] }> | undefined;
const configs = new Map<string, ResolvedConfig>();
const blueprints = new Map<string, Blueprint>();
const numbers = new WeakMap<Domain, number>();
let nextNumber = 0;

async function loadProject() {
  const config = await loadConfigFile();
  return { config, domains: await findDomains(config.domains) };
}

function numberOf(domain: Domain): number {
  const number = numbers.get(domain) ?? nextNumber++;
  numbers.set(domain, number);
  return number;
}

function unusedBy(only: readonly string[], domains: readonly Domain[]): string[] {
  const needed = new Set(only);
  for (const name of needed) {
    const domain = domains.find((candidate) => candidate.name === name);
    if (!domain) throw new Error(`There is no domain "${name}" to start`);
    for (const message of domain.uses ?? []) needed.add(ownerOf(message));
  }
  return domains.map(({ name }) => name).filter((name) => !needed.has(name));
}

/** The project's real domains and config. The environment is not read, and the store, files and keys are never the real ones. */
export async function planForTest({ only, domains: added = [], config: overrides, reuse = true }: Selection) {
  project ??= loadProject();
  const { config: base, domains: found } = await project;
  const domains = withoutReplaced([...new Set([...found, ...added])]);
  const disable = only ? unusedBy(only, domains) : (overrides?.disable ?? base.disable ?? []);

  const key = JSON.stringify([domains.map(numberOf), disable]);
  const config = (!overrides && configs.get(key)) || configFor(base, { ...overrides, disable }, domains);
  if (!overrides) configs.set(key, config);

  const running = JSON.stringify([domains.map(numberOf), config.disable]);
  const blueprint = (reuse && blueprints.get(running)) || new Blueprint(domains, config.disable);
  if (reuse) blueprints.set(running, blueprint);
  return { blueprint, config };
}

function configFor(base: Config, overrides: Config, domains: readonly Domain[]): ResolvedConfig {
  const settings = { ...base.settings };
  for (const [name, values] of Object.entries(overrides.settings ?? {}))
    settings[name] = { ...settings[name], ...values };
  // The clock stands still, so a rate limit would never be regained.
  const forTests = {
    database: ':memory:',
    ...Object.fromEntries(Object.keys(filesSettings).map((name) => [name, undefined])),
    adminKey: undefined,
    publicUrl: undefined,
    rateLimit: 0,
    logLevel: 'warn',
  } as const;
  return resolveConfig({ ...base, ...forTests, ...overrides, settings }, domains, {});
}
