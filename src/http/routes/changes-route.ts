import { permission } from 'shelfline/contracts';
import { z } from 'zod';
import { parseInput } from '../../kernel/validation.ts';
import type { Reply } from '../declarations/reply.ts';
import { httpError, locatedBy } from '../edge/errors.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { apiRoot } from '../jsonapi/model.ts';
import { locateParameter, parametersOf } from '../jsonapi/parameters.ts';
import { readQuery } from '../jsonapi/query-string.ts';
import { type Route, routeName } from './route.ts';

const Input = z.strictObject({
  since: z.string().min(1).describe('The meta.cursor of an earlier answer, or now to start from here.'),
  page: z.strictObject({ size: z.int().min(1).max(1000).default(100) }).prefault({}),
});
const parameters = parametersOf(Input, ['since']);

const Change = z.object({
  type: z.literal('changes'),
  id: z.string(),
  attributes: z.object({ recordType: z.string(), recordId: z.string(), action: z.enum(['changed', 'removed']) }),
});
const Changes = z.looseObject({
  data: z.array(Change),
  links: z.object({ self: z.string(), next: z.string().nullable() }),
  meta: z.object({ cursor: z.string(), hasMore: z.boolean() }),
});

function inputOf(exchange: Exchange): z.output<typeof Input> {
  try {
    return parseInput(Input, readQuery(exchange, undefined, parameters).input);
  } catch (error) {
    return locatedBy(locateParameter(parameters))(error);
  }
}

async function respond(exchange: Exchange): Promise<Reply> {
  const { since, page } = inputOf(exchange);
  const { bus, changes } = exchange.site.kernel;
  const types = [...exchange.models.values()]
    .filter(({ resource: { list, byIds } }) => exchange.can((list ?? byIds).permission))
    .map(({ type }) => type);
  const feed = await bus.read(exchange.caller, () => changes.feed(since, types, page.size));
  if (!feed) {
    const detail =
      "This cursor is not from this store's history. Take a new one with since=now, then read everything again.";
    throw httpError(410, detail, { parameter: 'since' });
  }

  const { cursor, hasMore } = feed;
  const next = new URLSearchParams(exchange.query);
  next.set('since', cursor);
  const document: z.output<typeof Changes> = {
    data: feed.changes.map(({ seq, type, id, removed }) => ({
      type: 'changes',
      id: String(seq),
      attributes: { recordType: type, recordId: id, action: removed ? 'removed' : 'changed' },
    })),
    links: { self: exchange.link(), next: hasMore ? exchange.link(exchange.path, next) : null },
    meta: { cursor, hasMore },
  };
  return { document };
}

export const changesRoute: Route = {
  name: routeName('changes'),
  method: 'GET',
  path: `${apiRoot}/changes`,
  domain: 'kernel',
  permission: permission('changes.read', 'viewer'),
  parameters,
  doc: {
    summary: 'List the records that changed since a cursor. One that the store cannot honour gives a 410.',
    status: 200,
    document: Changes,
  },
  respond,
};
