import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import type { Actor, InputOf, Locale, Message, ResultOf } from 'shelfline/contracts';
import { safeParse } from 'zod';
import type { Owned } from '../kernel/registry.ts';
import { clientAddressOf } from './client-address.ts';
import { sessionCookie } from './credentials.ts';
import { singleReply } from './documents.ts';
import { locatedBy, nothingIn, pointerTo } from './errors.ts';
import type { Exchange } from './exchange.ts';
import { once } from './idempotency.ts';
import { apiRoot, shapeOf } from './model.ts';
import { locateParameter, type Parameters, parametersOf } from './parameters.ts';
import { readQuery } from './query-string.ts';
import type { ResourceRecord, Send } from './resource.ts';
import { type Method, type Reply, type Route, type RouteDoc, routeName } from './route.ts';

export interface RouteRequest {
  readonly params: Readonly<Record<string, string>>;
  readonly headers: IncomingHttpHeaders;
  /** The parsed JSON, unless the route has `streamsBody`. */
  readonly body: unknown;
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
  readonly streamsBody?: boolean;
  /** Refuses other sites' pages even without a session, as signing in must. */
  readonly sameOriginOnly?: boolean;
  readonly doc?: RouteDoc;
  /** The rest of the message's input. The bus validates it. */
  input?(request: RouteRequest): object | Promise<object>;
  reply(result: ResultOf<M>, request: RouteRequest): Reply | Promise<Reply>;
}

/** Maps a route to one message, where the routes of a resource do not fit. */
export function defineRoute<M extends Message>(route: DomainRoute<M>): DomainRoute {
  return route as unknown as DomainRoute;
}

function requestOf(exchange: Exchange): RouteRequest {
  const { params, headers, body, request: stream, actor, locale, origin, send, models } = exchange;
  return {
    params,
    headers,
    body,
    stream,
    actor,
    locale,
    origin,
    send,
    address: clientAddressOf(stream, exchange.site.settings.trustProxy),
    isAbandoned: () => stream.socket.destroyed,
    sessionCookie: (token, seconds) => sessionCookie(token, seconds, origin),
    render(type, record) {
      const model = models.get(type);
      if (!model) throw new Error(`There is no resource of the type ${type}`);
      return singleReply(exchange, model, record, { includes: new Map(), fields: new Map() });
    },
  };
}

export function compileDomainRoute(route: Owned<DomainRoute>): Route {
  const { method, domain, message, streamsBody } = route;
  const named: readonly string[] = route.parameters ?? [];
  const repeatable: readonly string[] = route.repeatable ?? [];
  const taken = [...named, ...(route.filters ?? [])];
  const parameters: Parameters = new Map(
    [...parametersOf(message.input, named)]
      .filter(([, { path }]) => taken.includes(path[0] ?? ''))
      .map(([name, parameter]) => [
        name,
        repeatable.includes(name) ? { ...parameter, repeats: true, read: (texts) => texts } : parameter,
      ]),
  );
  const fields = shapeOf(message.input);
  const [, collection = ''] = route.path.split('/');

  return {
    method,
    domain,
    message,
    streamsBody,
    parameters,
    name: routeName(route.name),
    doc: route.doc,
    path: apiRoot + route.path,
    permission: message.permission,
    sameOriginOnly: route.sameOriginOnly,
    async respond(exchange) {
      const request = requestOf(exchange);
      const input: Record<string, unknown> = {
        ...readQuery(exchange, undefined, parameters).input,
        ...(await route.input?.(request)),
      };
      const { id } = exchange.params;
      const isMalformed = id !== undefined && input.id === id && fields.id && !safeParse(fields.id, id).success;
      if (isMalformed) throw nothingIn(collection, id);
      const inBody = (field = '') => exchange.body !== undefined && field in fields && !(field in exchange.params);
      const send = () => exchange.send(message, input);
      // Signing in has no secret yet with which to seal a stored answer, and does no harm when repeated.
      const result = await (route.sameOriginOnly ? send() : once(exchange, send, { streamsBody })).catch(
        locatedBy(
          (path) =>
            locateParameter(parameters)(path) ??
            (inBody(String(path[0])) ? pointerTo('data', 'attributes', ...path) : undefined),
        ),
      );
      return route.reply(result, request);
    },
  };
}
