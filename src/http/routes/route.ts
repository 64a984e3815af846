import { anyone, type Message, type Permission } from 'shelfline/contracts';
import type { PerspectiveParameter } from '../../kernel/domain.ts';
import type { Method, Reply, RouteDoc } from '../declarations/reply.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { kebabCase, type Model, type Models, type Relationship } from '../jsonapi/model.ts';
import type { Parameters } from '../jsonapi/parameters.ts';
import type { Translator } from '../locales/translations.ts';
import { once, takesIdempotencyKey } from './idempotency.ts';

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
  /** It takes the parameters of a perspective too, such as `locale`. */
  readonly takesPerspective?: boolean | undefined;
  /** Set on the routes of a resource. */
  readonly about?: { readonly model: Model; readonly action: Action; readonly relationship?: Relationship };
  /** The route reads the body itself, as a stream of any type. */
  readonly streamsBody?: boolean | undefined;
  /** The URI of the JSON:API extension that its documents use. */
  readonly extension?: string;
  /** How many values its body may hold, if not as many as usual. */
  readonly maxJsonValues?: number;
  readonly doc?: RouteDoc | undefined;
  /** Refuses other sites' pages even without a session, as signing in must. */
  readonly sameOriginOnly?: boolean | undefined;
  /** Its requests do not count towards the rate limit. */
  readonly unlimited?: boolean;
  respond(exchange: Exchange): Promise<Reply>;
}

/** Everything that the enabled domains serve. */
export interface Api {
  readonly models: Models;
  readonly routes: readonly Route[];
  readonly perspectives: readonly PerspectiveParameter[];
  readonly translator: Translator;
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
    takesPerspective: method === 'GET',
    respond: takesIdempotencyKey(method) ? (exchange) => once(exchange, () => respond(exchange)) : respond,
  };
}

/** A GET that belongs to no domain, and needs no credentials. */
export function publicRoute(name: string, path: string, doc: RouteDoc, respond: Route['respond']): Route {
  return { name, method: 'GET', path, domain: 'kernel', permission: anyone, doc, respond };
}
