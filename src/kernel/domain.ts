import type { EntitySchema } from '@mikro-orm/core';
import type { Actor, Command, DomainEvent, ExtensionPoint, Message, Problem, Query } from 'shelfline/contracts';
import type { z } from 'zod';
import type { AttachedAttributes, Described, Owner } from './attribute.ts';
import type { Occurrence } from './call.ts';
import type { Migration } from './database/migrations.ts';
import type { Attributes } from './records.ts';
import type { Services, Settings } from './services.ts';

// `defineScope` types these functions for their authors. To the kernel their inputs and contexts are opaque.

export interface Handler {
  readonly message: Message;
  run(input: unknown, context: object): unknown;
  check?(input: unknown, context: object): readonly Problem[];
}

export interface Guard {
  readonly command: Command;
  run(input: unknown, context: object): unknown;
}

export interface Contribution {
  readonly point: ExtensionPoint;
  run(input: unknown, context: object): unknown;
}

/** What a lens is given. It replaces the values of the records' attributes, and leaves the old values untouched. */
export interface LensBatch {
  readonly type: string;
  /** Each may hold only some of the attributes. */
  readonly records: readonly Attributes[];
  /** What links start with. Empty when that is not known. */
  readonly origin: string;
  /** For a lens that runs last: the same records, as they were before any other lens. */
  readonly stored?: readonly Attributes[] | undefined;
}

export interface Lens {
  /** With one, it runs on the results of queries, for readers whose perspective has this parameter. Each record then has its `id`. */
  readonly parameter?: string;
  /** With a `parameter`, it runs after the other lenses, so that it can derive a value from what they show. */
  readonly runsLast?: boolean;
  appliesTo(shape: z.ZodObject, type: string, resource: Described): boolean;
  run(batch: LensBatch, context: object): unknown;
  reverse?(batch: LensBatch, context: object): unknown;
}

/** A way in which readers can ask for records to be shown, such as `?locale=de`. Lenses that name it do the showing. */
export interface PerspectiveParameter {
  readonly name: string;
  readonly description: string;
  /** Takes `{}`, and gives what it can be. The first value shows records as they are stored. */
  readonly values: Query & { readonly output: z.ZodType<readonly string[]> };
  /** The response header that repeats the chosen value. */
  readonly header?: string;
}

export interface Delivery<Payload = { readonly id: string }> extends Occurrence<Payload> {
  /** 1 on the first try. */
  readonly attempt: number;
}

export interface Subscriber {
  /** Stored with its deliveries, so renaming it strands those that wait. */
  readonly name: string;
  readonly events: readonly DomainEvent[] | 'all';
  readonly external: boolean;
  run(payload: { readonly id: string }, context: object, delivery: Delivery): unknown;
}

export interface Job {
  readonly name: string;
  readonly everySeconds: number;
  onlyIf?(context: object): Promise<boolean> | boolean;
  run(context: object): unknown;
}

export interface Task {
  run(context: object): unknown;
}

export interface Credentials {
  readonly kind: 'key' | 'session';
  readonly secret: string;
}

export interface Authenticator {
  run(credentials: Credentials, context: object): Promise<Actor | undefined> | Actor | undefined;
}

export interface Scope {
  readonly name: string;
  /** The other domains' messages that it may send. */
  readonly uses?: readonly Message[];
  readonly services?: Services;
}

/** The part of a manifest that the kernel reads. */
export interface KernelManifest extends Scope {
  readonly handlers?: readonly Handler[];
  readonly guards?: readonly Guard[];
  readonly contributions?: readonly Contribution[];
  readonly lenses?: readonly Lens[];
  readonly perspectives?: readonly PerspectiveParameter[];
  readonly resources?: readonly Owner[];
  readonly attachments?: readonly AttachedAttributes[];
  readonly publishes?: readonly DomainEvent[];
  readonly subscribers?: readonly Subscriber[];
  readonly jobs?: readonly Job[];
  readonly authenticator?: Authenticator;
  readonly entities?: readonly EntitySchema[];
  readonly migrations?: readonly Migration[];
  readonly settings?: Settings;
  /** Runs after the migrations whenever the store is opened, by a CLI command too. Throw to refuse it. */
  readonly onOpen?: Task;
  /** Runs when a server starts, before it delivers any event. */
  readonly onServe?: Task;
}
