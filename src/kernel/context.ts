import type { Logger } from 'pino';
import type {
  Actor,
  Command,
  DomainEvent,
  ExtensionPoint,
  InputOf,
  Message,
  Permission,
  Perspective,
  Query,
  RecordChange,
  ResultOf,
} from 'shelfline/contracts';
import type { z } from 'zod';
import type { AnyRecord } from './records.ts';

type Own<Name extends string> = `${Name}.${string}`;

type Declared<Name extends string, Uses extends Message> = { readonly name: Own<Name> | Uses['name'] };

/** An undeclared message intersects with `Declared` to `never`, which leaves the compiler only this to print. */
type Advice<M extends Message, Name extends string> = string extends Name
  ? never
  : `Add ${M['name']} to uses in defineScope`;

/** What every handler, guard, subscriber and job is given, beside its domain's services. */
export interface ReadContext<Name extends string = string, Uses extends Message = Message> {
  readonly actor: Actor;
  /** What the reader asked for, such as `{ locale: 'de' }`. In a command it is empty. */
  readonly perspective: Perspective;
  /** Its lines carry the domain's name and the request id. */
  readonly log: Logger;
  can(permission: Permission): boolean;
  /** Throws unless the actor holds the permission. */
  authorize(permission: Permission): void;
  /** The clock's time, in ISO 8601. */
  now(): string;
  /** Sends one of the domain's own queries, or one that it declares in `uses`. */
  query<Q extends Query>(query: (Q & Declared<Name, Uses>) | Advice<Q, Name>, input: InputOf<Q>): Promise<ResultOf<Q>>;
  /** Asks every domain that contributes to an extension point, and gives their answers. There may be none. */
  gather<P extends ExtensionPoint>(point: P, input: z.output<P['input']>): Promise<z.output<P['output']>[]>;
  /**
   * Rewrites records for the perspective, in place. A query's result needs this only where it holds a part of a
   * resource's shape, or more than that shape.
   */
  show(type: string, records: readonly AnyRecord[]): Promise<void>;
  /** Runs reads in another perspective. `{}` gives the stored values. */
  readIn<T>(perspective: Perspective, work: () => Promise<T>): Promise<T>;
  /** Runs reads as someone with no credentials, whoever is asking. The perspective stays. */
  readAsPublic<T>(work: () => Promise<T>): Promise<T>;
  /** Runs reads that all see the store at one moment, while writes go on. Read models still answer as of the present. */
  readSnapshot<T>(work: () => Promise<T>): Promise<T>;
}

export interface WriteContext<Name extends string = string, Uses extends Message = Message>
  extends ReadContext<Name, Uses> {
  /** The command joins the running transaction. If its handler fails, the whole transaction does. */
  command<C extends Command>(
    command: (C & Declared<Name, Uses>) | Advice<C, Name>,
    input: InputOf<C>,
  ): Promise<ResultOf<C>>;
  publish<E extends DomainEvent<Own<Name>>>(event: E, payload: z.input<E['payload']>): void;
  /** Rolls the whole transaction back when it ends, while its result is still returned. For dry runs. */
  discardWrites(): void;
  /** Calls back with each change to a record that any domain publishes in the rest of the transaction. For previews. */
  watchChanges(watch: (change: RecordChange, event: string) => void): void;
  /**
   * For bulk work, before the transaction's first statement. A busy store then delays it, until shutdown, and does not
   * fail it, and its commit waits for the disk off the event loop.
   */
  expectBulk(): void;
  /** Reads without taking the write lock, ahead of slow work. What it read may change: check again before writing. */
  peek<T>(work: () => Promise<T>): Promise<T>;
}

/** For work that starts outside a transaction. Each command that it sends is one, unless `transaction` joins them. */
export interface TaskContext<Name extends string = string, Uses extends Message = Message>
  extends WriteContext<Name, Uses> {
  /**
   * Repositories can write, and `publish` works, only inside it. A `patient` one is not failed by a busy store: its
   * work is started afresh until it gets its turn, or until shutdown.
   */
  transaction<T>(work: () => Promise<T>, options?: { readonly patient?: boolean }): Promise<T>;
  /** Runs the work on behalf of someone else, such as the actor of an event. */
  actAs<T>(actor: Actor, work: () => Promise<T>): Promise<T>;
  /** Aborted when the application begins to shut down. */
  readonly signal: AbortSignal;
}
