import type {
  Actor,
  Command,
  DomainEvent,
  ExtensionPoint,
  Message,
  ParsedInputOf,
  PayloadOf,
  Problem,
  ResultOf,
} from 'shelfline/contracts';
import type { z } from 'zod';
import { currentCall } from './call.ts';
import type { ReadContext, TaskContext, WriteContext } from './context.ts';
import type {
  Authenticator,
  Contribution,
  Credentials,
  Delivery,
  Guard,
  Handler,
  Job,
  Lens,
  LensBatch,
  Scope,
  Subscriber,
  Task,
} from './domain.ts';
import type { Resolved, Services } from './services.ts';

type Async<Value> = Promise<Value> | Value;

/** What a domain's query handlers and guards are given, for typing the functions that they share. */
export type ReadContextOf<S extends Required<Scope>> = ReadContext<S['name'], S['uses'][number]> &
  Resolved<S['services']>;
/** The same for its command handlers and subscribers. */
export type WriteContextOf<S extends Required<Scope>> = WriteContext<S['name'], S['uses'][number]> &
  Resolved<S['services']>;
/** The same for its jobs, tasks and external subscribers. */
export type TaskContextOf<S extends Required<Scope>> = TaskContext<S['name'], S['uses'][number]> &
  Resolved<S['services']>;

/**
 * Declares what a domain's code may touch: its services, and the messages of other domains that it `uses`.
 * The functions returned type each handler's context from that, so an undeclared message does not compile.
 */
export function defineScope<
  const Name extends string,
  Uses extends Message = never,
  S extends Services = Record<never, never>,
>(declared: { readonly name: Name; readonly uses?: readonly Uses[]; readonly services?: S }) {
  type Reads = ReadContext<Name, Uses> & Resolved<S>;
  type Writes = WriteContext<Name, Uses> & Resolved<S>;
  type Tasks = TaskContext<Name, Uses> & Resolved<S>;
  type React<E extends DomainEvent, Context> = (
    payload: PayloadOf<E>,
    context: Context,
    delivery: Delivery<PayloadOf<E>>,
  ) => Async<unknown>;

  const scope = { name: declared.name, uses: declared.uses ?? [], services: declared.services ?? ({} as S) };
  const subscriber = (name: string, events: Subscriber['events'], run: Subscriber['run'], external: boolean) => ({
    name: `${scope.name}.${name}`,
    events,
    run,
    external,
  });

  return {
    /** Spread it into the manifest. */
    scope,

    /**
     * `check` is for rules that a contract cannot state because they depend on settings. It sees the input unparsed,
     * so that its problems are reported together with the schema's.
     */
    handle<M extends Message & { readonly name: `${Name}.${string}` }>(
      message: M,
      run: (input: ParsedInputOf<M>, context: M extends Command ? Writes : Reads) => Async<ResultOf<M>>,
      options: { readonly check?: (input: unknown, context: Reads) => readonly Problem[] } = {},
    ): Handler {
      return { message, run, ...options };
    },

    /** Runs before another domain's command, in its transaction. Throw a failure to veto it. */
    guard<C extends Command>(command: C, run: (input: ParsedInputOf<C>, context: Reads) => Async<void>): Guard {
      return { command, run };
    },

    /**
     * Answers an extension point. Like a query, it runs for whoever asked, and cannot write. An answer may hold a
     * function that the asker calls later, in a command. There `writer` gives the context that joins its transaction.
     */
    contribute<P extends ExtensionPoint>(
      point: P,
      run: (input: z.output<P['input']>, context: Reads, writer: () => Writes) => Async<z.output<P['output']>>,
    ): Contribution {
      return {
        point,
        run: (input: z.output<P['input']>, context: Writes) =>
          run(input, context, () => {
            if (!currentCall().events)
              throw new Error(`${scope.name} can write for ${point.name} only inside a command`);
            return context;
          }),
      };
    },

    /**
     * Rewrites the attributes of any domain's records on their way out, in one call for each type that it `appliesTo`.
     * `reverse` undoes that on what a client writes, which is not validated yet. Both run for the caller, and cannot write.
     */
    lens(lens: {
      parameter?: string;
      runsLast?: boolean;
      appliesTo: Lens['appliesTo'];
      run(batch: LensBatch, context: Reads): Async<void>;
      reverse?(batch: LensBatch, context: Reads): Async<void>;
    }): Lens {
      return lens;
    },

    /** Reacts after the commit. The subscriber's writes commit together with its "done" mark: exactly once. */
    subscribe<E extends DomainEvent = DomainEvent>(
      name: string,
      events: readonly E[] | 'all',
      run: React<E, Writes>,
    ): Subscriber {
      return subscriber(name, events, run, false);
    },

    /** For a subscriber that waits on the outside world. It holds no transaction, and runs at least once. */
    subscribeExternal<E extends DomainEvent = DomainEvent>(
      name: string,
      events: readonly E[] | 'all',
      run: React<E, Tasks>,
    ): Subscriber {
      return subscriber(name, events, run, true);
    },

    /**
     * Runs every so often while serving, on one instance at a time. Each run takes a lock in the database. Give the job
     * an `onlyIf` check to skip that write when there is no work. It then stays due, and is checked again within seconds.
     */
    job(
      name: string,
      everySeconds: number,
      run: (context: Tasks) => Async<unknown>,
      options: { readonly onlyIf?: (context: Reads) => Async<boolean> } = {},
    ): Job {
      return { name: `${scope.name}.${name}`, everySeconds, run, ...options };
    },

    /** For the manifest's `onOpen`, `onServe` and `demo`. Text that `onServe` returns is shown to whoever started the server. */
    task(run: (context: Tasks) => Async<unknown>): Task {
      return { run };
    },

    /** Says who holds these credentials, or returns undefined when they are not this domain's. */
    authenticator(run: (credentials: Credentials, context: Tasks) => Async<Actor | undefined>): Authenticator {
      return { run };
    },
  };
}
