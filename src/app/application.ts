import type { Actor, Command, InputOf, Perspective, Query, ResultOf } from 'shelfline/contracts';

/** The bus, as one actor may use it. */
export interface Sender {
  /** A perspective, such as `{ locale: 'de' }`, shows the records as the same query parameters do over HTTP. */
  query<Q extends Query>(query: Q, input: InputOf<Q>, perspective?: Perspective): Promise<ResultOf<Q>>;
  command<C extends Command>(command: C, input: InputOf<C>): Promise<ResultOf<C>>;
  /** The commands that the work sends commit together, or not at all. */
  transaction<T>(work: () => Promise<T>): Promise<T>;
}

/** An open store with its domains. Its own messages are sent with every permission. */
export interface App extends Sender {
  as(actor: Actor): Sender;
  /**
   * Serves HTTP, delivers events and runs jobs. `notices` are for the operator, and hold the credentials
   * that a first start makes: they cannot be had again.
   */
  serve(): Promise<{ url: string; notices: string[] }>;
  /**
   * Answers one request, for mounting in another server. `address` is the client's IP address, by which anonymous
   * requests and sign-ins are limited. It delivers no events and runs no jobs: see `startWorkers`.
   */
  fetch(request: Request, client?: { readonly address?: string | undefined }): Promise<Response>;
  /** Does all that `serve` does but listen, and keeps the process alive until `close`. */
  startWorkers(): Promise<{ notices: string[] }>;
  /** Lets requests and deliveries under way end, then closes the store. */
  close(): Promise<void>;
}
