import type { Enum } from 'shelfline/contracts';
import { sql } from '../../kernel/database/sql.ts';
import { httpError } from '../edge/errors.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { apiRoot, kebabCase } from '../jsonapi/model.ts';
import { readQuery } from '../jsonapi/query-string.ts';
import { changesRoute } from './changes-route.ts';
import { publicRoute, type Route, routeName } from './route.ts';

async function health({ site: { kernel }, caller }: Exchange) {
  const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
  try {
    await kernel.bus.read(caller, () => kernel.store.all(sql`select 1 from kernel_values limit 1`));
    return { headers, body: '{"status":"ok"}' };
  } catch (error) {
    kernel.log.error({ err: error, requestId: caller.requestId }, 'the database does not answer');
    return { status: 503, headers, body: '{"status":"unavailable"}' };
  }
}

export const healthRoute: Route = { ...publicRoute('health', '/health', {}, health), unlimited: true };

async function index(exchange: Exchange) {
  readQuery(exchange, undefined);
  const lists = [...exchange.models.values()].filter(({ resource }) => resource.list);
  const resources = Object.fromEntries(lists.map(({ type, path }) => [type, exchange.origin + path]));
  const signedIn = exchange.actor.kind === 'user';
  const { perspectives } = exchange.site.kernel;
  const offered = perspectives.parameters.length > 0 ? await perspectives.offered(exchange.caller) : undefined;
  return { document: { links: { self: exchange.link() }, meta: { resources, signedIn, perspectives: offered } } };
}

/** The routes that belong to no domain. */
export function serviceRoutes(enums: readonly Enum[]): Route[] {
  return [
    changesRoute,
    publicRoute('home', '/', {}, async ({ origin }) => ({ status: 302, headers: { location: `${origin}/admin` } })),
    publicRoute(routeName('index'), apiRoot, { summary: 'List the resources' }, index),
    publicRoute(
      routeName('enums', 'show'),
      `${apiRoot}/enums/:name`,
      { summary: "List an enum's values, labelled by Accept-Language" },
      async (exchange) => {
        readQuery(exchange, undefined);
        const asked = exchange.params.name;
        const found = enums.find(({ name }) => name === asked || kebabCase(name) === asked);
        if (!found)
          throw httpError(404, `There is no enum "${asked}". There are: ${enums.map(({ name }) => name).join(', ')}`);
        const data = found
          .options(exchange.locale)
          .map((attributes) => ({ type: 'enumValues', id: `${found.name}.${attributes.key}`, attributes }));
        return {
          headers: { 'content-language': exchange.locale },
          document: { data, links: { self: exchange.link() } },
        };
      },
    ),
  ];
}
