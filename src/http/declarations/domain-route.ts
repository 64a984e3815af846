import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import type { Actor, InputOf, Locale, Message, ResultOf } from 'shelfline/contracts';
import type { Method, Reply, RouteDoc } from './reply.ts';
import type { ResourceRecord, Send } from './resource.ts';

export interface RouteRequest {
  readonly params: Readonly<Record<string, string>>;
  readonly headers: IncomingHttpHeaders;
  /** The parsed JSON, unless the route has `streamsBody`. */
  readonly body: unknown;
  /** The body's `data.attributes`, or none if it has no such object. */
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly stream: Readable;
  readonly actor: Actor;
  readonly locale: Locale;
  /** What links start with. */
  readonly origin: string;
  /** The client's IP address, by the `trustProxy` setting. */
  readonly address: string;
  readonly send: Send;
  /** Whether the client has gone, so that a route that waits can stop. */
  isAbandoned(): boolean;
  /** A Set-Cookie value that keeps a session's token for so many seconds. 0 removes it. */
  sessionCookie(token: string, seconds: number): string;
  /** A reply that holds one record of a resource. */
  render(type: string, record: ResourceRecord): Promise<Reply>;
}

export interface DomainRoute<M extends Message = Message> {
  /** It follows `api:v1:`. */
  readonly name: string;
  readonly method: Method;
  /** It follows `/api/v1`. Parameters are written `:id`. */
  readonly path: string;
  /** The route is open to whoever may send this. */
  readonly message: M;
  /** The message's inputs that come from query parameters of the same name. */
  readonly parameters?: readonly (keyof InputOf<M> & string)[];
  /** Those of `parameters` that are lists of texts, and are given once for each item. */
  readonly repeatable?: readonly (keyof InputOf<M> & string)[];
  /** The message's inputs that come from `filter[…]`. */
  readonly filters?: readonly (keyof InputOf<M> & string)[];
  /** It takes the `filter[…]` parameters of this resource's list. The message gets that list's input as `filter`. */
  readonly filtersOf?: string;
  /** For a read that shows records: it takes `locale`, `currency` and the like, as the routes of a resource do. */
  readonly takesPerspective?: boolean;
  readonly streamsBody?: boolean;
  /** Refuses other sites' pages even without a session, as signing in must. */
  readonly sameOriginOnly?: boolean;
  /** A file that pages embed by the dozen. It is outside the rate limit, and its query string is ignored. */
  readonly isAsset?: boolean;
  readonly doc?: RouteDoc;
  /** The record that the route changes. `If-Match` is checked against it, in the message's transaction. */
  target?(request: RouteRequest): Promise<{ readonly type: string; readonly id: string } | undefined>;
  /** The rest of the message's input. The bus validates it. */
  input?(request: RouteRequest): object | Promise<object>;
  reply(result: ResultOf<M>, request: RouteRequest): Reply | Promise<Reply>;
}

/** Maps a route to one message, where the routes of a resource do not fit. */
export function defineRoute<M extends Message>(route: DomainRoute<M>): DomainRoute {
  return route as unknown as DomainRoute;
}
