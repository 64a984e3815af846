import { safeParse } from 'zod';
import type { Owned } from '../../kernel/registry.ts';
import type { DomainRoute, RouteRequest } from '../declarations/domain-route.ts';
import { clientAddressOf } from '../edge/client-address.ts';
import { locatedBy, nothingIn, pointerTo } from '../edge/errors.ts';
import { sessionCookie } from '../edge/session-cookie.ts';
import { checkConditions, isConditional, prefixOf } from '../edge/versions.ts';
import { singleReply } from '../jsonapi/documents.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { listParameters } from '../jsonapi/list-parameters.ts';
import { apiRoot, type Model, type Models, shapeOf } from '../jsonapi/model.ts';
import { locateParameter, type Parameter, type Parameters, parametersOf } from '../jsonapi/parameters.ts';
import { withMarks } from '../jsonapi/perspective.ts';
import { readQuery } from '../jsonapi/query-string.ts';
import { findAll } from '../jsonapi/records.ts';
import { once } from './idempotency.ts';
import { type Route, routeName } from './route.ts';

function attributesIn(body: unknown): RouteRequest['attributes'] {
  const { attributes } = Object(Object(body).data);
  return typeof attributes === 'object' && attributes !== null && !Array.isArray(attributes) ? attributes : {};
}

function requestOf(exchange: Exchange): RouteRequest {
  const { params, headers, body, request: stream, actor, locale, origin, send, models } = exchange;
  return {
    params,
    headers,
    body,
    attributes: attributesIn(body),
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

async function ifUnchanged<T>(exchange: Exchange, route: DomainRoute, send: () => Promise<T>): Promise<T> {
  const target = isConditional(exchange.headers) ? await route.target?.(requestOf(exchange)) : undefined;
  const model = target && exchange.models.get(target.type);
  if (!target || !model) return send();
  return exchange.transaction(async () => {
    checkConditions(exchange.headers, prefixOf((await findAll(exchange, model, [target.id])).get(target.id)));
    return send();
  });
}

function listFilters(model: Model | undefined): [string, Parameter][] {
  return [...(model ? listParameters(model) : [])]
    .filter(([name]) => name.startsWith('filter['))
    .map(([name, { path, pathOf, ...parameter }]) => [
      name,
      { ...parameter, path: ['filter', ...path], ...(pathOf && { pathOf: (names) => ['filter', ...pathOf(names)] }) },
    ]);
}

export function compileDomainRoute(route: Owned<DomainRoute>, models: Models): Route {
  const { method, domain, message, streamsBody } = route;
  const named: readonly string[] = route.parameters ?? [];
  const repeatable: readonly string[] = route.repeatable ?? [];
  const taken = [...named, ...(route.filters ?? [])];
  const own: Parameters = new Map(
    [...parametersOf(message.input, named)]
      .filter(([, { path }]) => taken.includes(path[0] ?? ''))
      .map(([name, parameter]) => [
        name,
        repeatable.includes(name) ? { ...parameter, repeats: true, read: (texts) => texts } : parameter,
      ]),
  );
  const parameters: Parameters = new Map([...own, ...listFilters(models.get(route.filtersOf ?? ''))]);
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
    takesPerspective: route.takesPerspective,
    sameOriginOnly: route.sameOriginOnly,
    unlimited: route.isAsset,
    async respond(exchange) {
      const request = requestOf(exchange);
      const input: Record<string, unknown> = {
        ...(!route.isAsset && readQuery(exchange, undefined, parameters).input),
        ...(await route.input?.(request)),
      };
      const { id } = exchange.params;
      const isMalformed = id !== undefined && input.id === id && fields.id && !safeParse(fields.id, id).success;
      if (isMalformed) throw nothingIn(collection, id);
      const inBody = (field = '') => exchange.body !== undefined && field in fields && !(field in exchange.params);
      const send = () => ifUnchanged(exchange, route, () => exchange.send(message, input));
      // Signing in has no secret yet with which to seal a stored answer, and does no harm when repeated.
      const result = await (route.sameOriginOnly ? send() : once(exchange, send, { streamsBody })).catch(
        locatedBy(
          (path) =>
            locateParameter(parameters)(path) ??
            (inBody(String(path[0])) ? pointerTo('data', 'attributes', ...path) : undefined),
        ),
      );
      return withMarks(await route.reply(result, request), exchange);
    },
  };
}
