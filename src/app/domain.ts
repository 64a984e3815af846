import type { Command } from 'commander';
import type { HttpManifest } from '../http/declarations/manifest.ts';
import type { Task } from '../kernel/domain.ts';
import { gatherParts, type PartSources } from '../kernel/parts.ts';
import type { Shop } from '../kernel/services.ts';
import type { App } from './application.ts';

export interface Cli {
  readonly program: Command;
  /** Opens the store, runs the work with every permission, and closes the store. */
  withApp(work: (app: App) => Promise<void>): Promise<void>;
}

/** A domain's manifest: its table of contents. */
export interface Domain extends HttpManifest {
  /**
   * It switches itself off when a domain that it uses is off, and gives way to a domain that has its name or one of
   * its resource types or tables. So adding it to Shelfline breaks no project.
   */
  readonly optional?: boolean;
  /** The domain runs only while this holds. It is given the domain's own settings, and the shop's. */
  runsIf?(settings: never, shop: Shop): boolean;
  /** Adds the domain's commands to the command line. */
  cli?(cli: Cli): void;
  /** Writes sample data for `serve --demo`, if the first entity of every domain that has some is empty. */
  readonly demo?: Task;
  /** The variables with which `serve --demo` switches the domain on, if `runsIf` leaves it off. */
  readonly demoEnvironment?: Readonly<Record<string, string>>;
}

export function defineDomain(manifest: Domain & PartSources): Domain {
  const { contracts, useCases, ...domain } = manifest;
  return contracts || useCases ? { ...domain, ...gatherParts(manifest) } : manifest;
}
