import { Container } from 'inversify';
import type { Logger } from 'pino';
import type { DomainEvent, Perspective } from 'shelfline/contracts';
import { z } from 'zod';
import type { Attachments } from './attribute.ts';
import type { Occurrence } from './call.ts';
import type { ChangeLog } from './change-log.ts';
import type { ReadContext } from './context.ts';
import type { Db } from './database/store.ts';
import type { Note } from './database/transaction.ts';
import type { Files as FileStore } from './files.ts';
import type { Records } from './records.ts';

/** Names a dependency, and says how it is made unless a test swaps it. */
export interface Service<Value = unknown> {
  readonly id: symbol;
  readonly needs: Services;
  create(needs: Readonly<Record<string, unknown>>): Value;
}

export type Services = Readonly<Record<string, Service>>;
export type Resolved<S extends Services> = { readonly [Key in keyof S]: S[Key] extends Service<infer V> ? V : never };

/** Declares a service of a domain. It is made once, at start-up, from the services that it needs. */
export function service<Value, Needs extends Services>(
  name: string,
  needs: Needs,
  create: (needs: Resolved<Needs>) => Value,
): Service<Value> {
  return { id: Symbol(name), needs, create };
}

function provided<Value>(name: string): Service<Value> {
  return service(name, {}, () => {
    throw new Error(`${name} is not available to this domain`);
  });
}

export interface Clock {
  now(): Date;
}

export const Database = provided<Db>('Database');
export const Clock = provided<Clock>('Clock');
export type Files = FileStore;
export const Files = provided<Files>('Files');
export const Log = provided<Logger>('Log');
/** Every event that a domain can publish, those of disabled domains too. */
export const KnownEvents = provided<readonly DomainEvent[]>('KnownEvents');
/** Gives the committed events about these records that the domain's subscribers have yet to handle, oldest first. */
export const PendingEvents = provided<(recordIds: readonly string[]) => Promise<Occurrence[]>>('PendingEvents');

/** What it takes to keep something in memory up to date from the change log. */
export interface Follower extends Pick<ChangeLog, 'head' | 'between'> {
  /** Aborted when the application begins to shut down. */
  readonly signal: AbortSignal;
  readonly isInTransaction: boolean;
  /** Whether `readCommitted` can be awaited here. A store in memory cannot be read past its running transaction. */
  readonly seesCommitted: boolean;
  /** What the running transaction has touched, and the log does not hold yet. */
  unlogged(): Note[];
  /** Call it between the batches of a long read, to let other requests run. It throws once `signal` is aborted. */
  pause(): Promise<void>;
  /** Both read as the system: one what is committed, the other also the running transaction's writes. */
  readCommitted<T>(work: () => Promise<T>): Promise<T>;
  readHere<T>(work: () => Promise<T>): Promise<T>;
  /** The same, with those two reading in a perspective. */
  within(perspective: Perspective): Follower;
}
export const Attached = provided<Attachments>('Attached');
export const AllRecords = provided<Records>('AllRecords');
export const Follower = provided<Follower>('Follower');
/** For the toolkit's services, which have no context. */
export const Gather = provided<ReadContext['gather']>('Gather');

const LanguageTag = z.string().regex(/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i, 'Must be a language tag such as en or pt-BR');

function canonical(tag: string, context: z.RefinementCtx): string {
  try {
    return new Intl.Locale(tag).baseName;
  } catch {
    context.addIssue('Must be a language tag such as en or pt-BR');
    return tag;
  }
}

/** The settings that hold for the whole shop, whichever domain asks. */
export const shopSettings = {
  /** The language of the records' text. Search takes its stems from it. By default the first of `locales`, or English. */
  language: LanguageTag.optional(),
  /** The languages that readers can ask for. The first is that of the records' own text. */
  locales: z
    .array(LanguageTag.transform(canonical))
    .max(50)
    .refine((tags) => new Set(tags).size === tags.length, 'Names a language twice')
    .default([]),
  /** The zone in which a date without one is read, such as the last day of a sale in a file. */
  timeZone: z.string().refine(isTimeZone, 'Must be a time zone such as UTC or Europe/Paris').default('UTC'),
  /** The hosts whose frames are kept in HTML. */
  embedHosts: z
    .array(
      z
        .string()
        .trim()
        .toLowerCase()
        .regex(/^[a-z\d.-]+$/, 'Must be a host name such as player.vimeo.com'),
    )
    .default(['www.youtube.com', 'youtube.com', 'www.youtube-nocookie.com', 'player.vimeo.com']),
};
export type Shop = z.output<z.ZodObject<typeof shopSettings>> & { language: string };
export const Shop = provided<Shop>('Shop');

function isTimeZone(timeZone: string): boolean {
  try {
    // Making the first date format takes longer than the rest of the settings together.
    return timeZone === 'UTC' || Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

export interface Settings<Schema extends z.ZodObject = z.ZodObject> extends Service<z.output<Schema>> {
  readonly schema: Schema;
}

/**
 * Declares a domain's settings. `smtpUrl` of the domain `reminders` is read from `settings.reminders.smtpUrl` in the
 * config, or from `SHELFLINE_REMINDERS_SMTP_URL`. `.meta({ env })` names another variable. `check` is for rules
 * that span several settings.
 */
export function defineSettings<Shape extends z.ZodRawShape>(
  shape: Shape,
  check: (settings: z.output<z.ZodObject<Shape>>, context: z.RefinementCtx) => void = () => undefined,
): Settings<z.ZodObject<Shape>> {
  return { ...provided('Settings'), schema: z.strictObject(shape).superRefine(check) } as Settings<z.ZodObject<Shape>>;
}

/** Makes a domain's services in a container of its own, which holds nothing of any other domain. */
export function resolveServices(services: Services, given: ReadonlyMap<Service, unknown>): Record<string, unknown> {
  const container = new Container({ defaultScope: 'Singleton', jitless: true });

  function bind(wanted: Service): symbol {
    if (container.isBound(wanted.id)) return wanted.id;
    if (given.has(wanted)) {
      container.bind(wanted.id).toConstantValue(given.get(wanted));
    } else {
      const names = Object.keys(wanted.needs);
      const ids = Object.values(wanted.needs).map(bind);
      const create = (...values: unknown[]) =>
        wanted.create(Object.fromEntries(names.map((name, at) => [name, values[at]])));
      container.bind(wanted.id).toResolvedValue(create, ids);
    }
    return wanted.id;
  }

  return Object.fromEntries(Object.entries(services).map(([name, wanted]) => [name, container.get(bind(wanted))]));
}
