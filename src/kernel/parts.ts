import type { DomainEvent } from 'shelfline/contracts';
import type { KernelManifest } from './domain.ts';
import { ownerOf } from './registry.ts';

/** Modules in which a domain's parts are found, so that its manifest need not list them. */
export interface PartSources {
  /** The module of its contracts. The domain publishes each event there whose name starts with its own. */
  readonly contracts?: object;
  /** Modules that export its handlers, guards, contributions, lenses, subscribers and jobs. `importHandlers` gives them. */
  readonly useCases?: readonly object[];
}

/** By name, since Node, Vite and bundlers each put a module's exports in an order of their own. */
const exportsOf = (module: object): object[] =>
  Object.keys(module)
    .sort()
    .map((name): unknown => Reflect.get(module, name))
    .filter((value) => typeof value === 'object' && value !== null);

const isEvent = (value: object): value is DomainEvent => 'kind' in value && value.kind === 'event';

/** The manifest's lists of parts, each followed by those that its modules export. */
export function gatherParts(manifest: KernelManifest & PartSources) {
  const { name, contracts = {}, useCases = [], publishes = [] } = manifest;
  const runnable = useCases.flatMap(exportsOf).filter((value) => 'run' in value && typeof value.run === 'function');

  /** `mark` is a field that only this kind of part has. */
  function withFound<Part extends object>(listed: readonly Part[] | undefined, mark: keyof Part): Part[] {
    return [...new Set([...(listed ?? []), ...runnable.filter((part): part is Part => mark in part)])];
  }

  const events = exportsOf(contracts).filter(isEvent);
  const lenses = withFound(manifest.lenses, 'appliesTo');
  return {
    handlers: withFound(manifest.handlers, 'message'),
    guards: withFound(manifest.guards, 'command'),
    contributions: withFound(manifest.contributions, 'point'),
    ...(lenses.length > 0 && { lenses }),
    subscribers: withFound(manifest.subscribers, 'events'),
    jobs: withFound(manifest.jobs, 'everySeconds'),
    publishes: [...new Set([...publishes, ...events.filter((event) => ownerOf(event) === name)])],
  };
}
