import { Role } from 'shelfline/contracts';
import { z } from 'zod';
import { readMetrics } from '../http/descriptions/metrics.ts';
import { httpSettings } from '../http/edge/settings.ts';
import { type Shop, shopSettings } from '../kernel/services.ts';
import { fromText } from '../kernel/text-values.ts';
import { problemsOf } from '../kernel/validation.ts';
import { checkFilesSettings, filesSettings } from '../toolkit/files/settings.ts';
import type { Domain } from './domain.ts';

const CoreSettings = z
  .strictObject({
    /** A SQLite file, or a `postgres://` URL. */
    database: z.string().min(1).default('data/shelfline.db'),
    /** How long a write waits for another before it is refused. */
    lockTimeoutMs: z.int().min(1).max(3_600_000).default(10_000),
    adminKey: z
      .string()
      .min(24, 'Must be 24 characters or more')
      .regex(/^[!-~]*$/, 'Must be ASCII, without spaces')
      .optional(),
    logLevel: z.enum(['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace']).default('info'),
    disable: z.array(z.string()).default([]),
    /** The lowest role for a permission, where it should differ from the contract's. */
    permissions: z.record(z.string(), Role.schema).default({}),
    ...shopSettings,
    ...httpSettings,
    ...filesSettings,
  })
  .superRefine(checkFilesSettings)
  .refine(({ language, locales: [first] }) => !language || !first || language.toLowerCase() === first.toLowerCase(), {
    path: ['language'],
    error: 'Must be the first of the locales, or be left out',
  });

/** What `shelfline.config.ts` exports. */
export type Config = z.input<typeof CoreSettings> & {
  /** Outside domains: manifests, or folders that hold a folder for each domain. */
  readonly domains?: readonly (Domain | string)[];
  /** Each domain's settings, under its name. */
  readonly settings?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
};

export type ResolvedConfig = z.output<typeof CoreSettings> &
  Shop & { readonly settings: Readonly<Record<string, unknown>> };

export type Environment = Readonly<Record<string, string | undefined>>;

export function defineConfig(config: Config): Config {
  return config;
}

const variableFor = (...names: string[]) =>
  ['SHELFLINE', ...names]
    .map((name) =>
      name
        .replace(/([a-z0-9])([A-Z])/g, '$1_$2')
        .replaceAll('-', '_')
        .toUpperCase(),
    )
    .join('_');

/** Merges the core's settings and every enabled domain's into one validated config. The environment wins over `given`. */
export function resolveConfig(given: Config, domains: readonly Domain[], environment: Environment): ResolvedConfig {
  const faults: string[] = [];

  function resolveSection<Schema extends z.ZodObject>(schema: Schema, values: object, domain?: string) {
    const merged: Record<string, unknown> = { ...values };
    const variables = new Map<unknown, string>();
    for (const [key, field] of Object.entries<z.ZodType>(schema.shape)) {
      const variable = String(field.meta()?.env ?? (domain ? variableFor(domain, key) : variableFor(key)));
      const text = environment[variable];
      if (text) merged[key] = fromText(field, text);
      variables.set(key, variable);
    }
    const { data, error } = schema.safeParse(merged);
    for (const { path = [], message } of error ? problemsOf(error) : []) {
      const setting = [...(domain ? ['settings', domain] : []), ...path].join('.');
      const variable = variables.get(path[0]);
      faults.push(`${variable ? `${variable} (${setting})` : setting}: ${message}`);
    }
    return data;
  }

  const { domains: _outside, settings: givenSettings = {}, ...givenCore } = given;
  const core = resolveSection(CoreSettings, givenCore);
  const settings: Record<string, unknown> = {};
  for (const { name, settings: declared } of domains) {
    if (declared && !core?.disable.includes(name))
      settings[name] = resolveSection(declared.schema, givenSettings[name] ?? {}, name);
  }
  for (const name of Object.keys(givenSettings)) {
    if (!domains.some((domain) => domain.name === name && domain.settings))
      faults.push(`settings.${name}: No domain of that name has settings`);
  }
  const permissions = new Set(
    domains.flatMap(({ handlers = [] }) => handlers.map(({ message }) => message.permission?.name)),
  ).add(readMetrics.name);
  for (const name of Object.keys(core?.permissions ?? {})) {
    if (!permissions.has(name)) faults.push(`permissions.${name}: No message needs that permission`);
  }

  if (!core || faults.length > 0) throw new Error(['The settings are not valid:', ...faults].join('\n  '));
  const config = { ...core, language: core.locales[0] ?? core.language ?? 'en', settings };
  const idle = domains.filter(
    ({ name, runsIf }) => runsIf && !core.disable.includes(name) && !runsIf(settings[name] as never, config),
  );
  return { ...config, disable: [...core.disable, ...idle.map(({ name }) => name)] };
}
