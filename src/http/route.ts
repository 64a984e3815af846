import type { Readable } from 'node:stream';
import { anyone, type Message, type Permission } from 'shelfline/contracts';
import type { z } from 'zod';
import type { Exchange } from './exchange.ts';
import { once } from './idempotency.ts';
import { kebabCase, type Model, type Relationship } from './model.ts';
import type { Parameters } from './parameters.ts';

export type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

export interface Reply {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON:API. */
  readonly document?: object;
  /** The version of the document's single resource, from which its ETag is made. */
  readonly version?: string | undefined;
  /** Anything else. It needs a `content-type` among the headers. */
  readonly body?: string | Buffer | Readable;
}

/** What OpenAPI says of a route that is not a resource's. */
export interface RouteDoc {
  readonly summary?: string;
  /** The status of a success. */
  readonly status?: number;
  /** The reply holds one resource of this type. */
  readonly type?: string;
  /** The reply is a JSON:API document of this shape. */
  readonly document?: z.ZodType;
  /** The reply is not JSON:API, but this. */
  readonly mediaType?: string;
  /** The message's inputs that come from the body's `data.attributes`. */
  readonly attributes?: readonly string[];
}

export interface Route {
  /** Such as `api:v1:products:index`. */
  readonly name: string;
  readonly method: Method;
  /** Parameters are written `:id`. */
  readonly path: string;
  readonly domain: string;
  /** Checked before the body is read. The bus checks each message again. */
  readonly permission: Permission;
  readonly message?: Message | undefined;
  /** The query parameters that it takes, beside `include` and `fields`. */
  readonly parameters?: Parameters | undefined;
  /** Set on the routes of a resource. */
  readonly about?: { readonly model: Model; readonly action: Action; readonly relationship?: Relationship };
  /** The route reads the body itself, as a stream of any type. */
  readonly streamsBody?: boolean | undefined;
  readonly doc?: RouteDoc | undefined;
  /** Refuses other sites' pages even without a session, as signing in must. */
  readonly sameOriginOnly?: boolean | undefined;
  /** Its requests do not count towards the rate limit. */
  readonly unlimited?: boolean;
  respond(exchange: Exchange): Promise<Reply>;
}

export type Action =
  | 'index'
  | 'collection'
  | 'show'
  | 'bySlug'
  | 'create'
  | 'update'
  | 'delete'
  | 'restore'
  | 'related'
  | 'linkage'
  | 'relink';

export const routeName = (...parts: string[]) => ['api', 'v1', ...parts].join(':');

/** A route under a resource's path, open to whoever may send its message. */
export function resourceRoute(
  { parameters, ...about }: NonNullable<Route['about']> & Pick<Route, 'parameters'>,
  name: string,
  method: Method,
  subpath: string,
  message: Message,
  respond: Route['respond'],
): Route {
  const { model, relationship } = about;
  return {
    name: routeName(kebabCase(model.type), kebabCase(name)),
    method,
    path: model.path + subpath,
    domain: relationship?.domain ?? model.resource.domain,
    permission: message.permission,
    message,
    parameters,
    about,
    respond: method === 'POST' ? (exchange) => once(exchange, () => respond(exchange)) : respond,
  };
}

/** A GET that belongs to no domain, and needs no credentials. */
export function publicRoute(name: string, path: string, doc: RouteDoc, respond: Route['respond']): Route {
  return { name, method: 'GET', path, domain: 'kernel', permission: anyone, doc, respond };
}
