import type { Domain } from './domain.ts';

/** Leaves out each optional domain whose name another has. That name then means the other everywhere. */
export function withoutReplaced(domains: readonly Domain[]): Domain[] {
  const taken = new Set(domains.flatMap(({ name, optional }) => (optional ? [] : [name])));
  return domains.filter(({ name, optional }) => !optional || !taken.has(name));
}

const claimsOf = ({ resources = [], entities = [] }: Domain) => [
  ...resources.map(({ type }) => `type ${type}`),
  ...entities.flatMap(({ meta }) => [`entity ${meta.className}`, `table ${meta.tableName ?? meta.className}`]),
];

/** The names in `disabled`, and those of the optional domains that cannot run beside the rest. */
export function switchedOff(domains: readonly Domain[], disabled: readonly string[]): string[] {
  // A disabled domain keeps its tables, so its claims count too.
  const taken = new Set(domains.filter(({ optional }) => !optional).flatMap(claimsOf));
  const enabled = domains.filter(({ name }) => !disabled.includes(name));
  const handled = new Set(enabled.flatMap(({ handlers = [] }) => handlers.map(({ message }) => message)));
  const cannotRun = (domain: Domain) =>
    claimsOf(domain).some((claim) => taken.has(claim)) || domain.uses?.some((message) => !handled.has(message));

  const names = enabled.filter((domain) => domain.optional && cannotRun(domain)).map(({ name }) => name);
  return names.length > 0 ? switchedOff(domains, [...disabled, ...names]) : [...disabled];
}
