import { permission } from 'shelfline/contracts';
import type { Reply } from '../declarations/reply.ts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { httpError } from '../edge/errors.ts';
import { atomic, mediaTypeWith } from '../edge/negotiation.ts';
import { Batch, during } from '../jsonapi/batch.ts';
import { render } from '../jsonapi/documents.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { apiRoot } from '../jsonapi/model.ts';
import { type Operation, readOperations } from '../jsonapi/operations-document.ts';
import { readQuery, type View } from '../jsonapi/query-string.ts';
import { findAll } from '../jsonapi/records.ts';
import { once } from './idempotency.ts';
import { type Route, routeName } from './route.ts';

/** Shows each record as the whole batch has left it, so that its `updatedAt` serves as the next `ifMatch`. */
async function resultsOf(exchange: Exchange, written: ReadonlyMap<Operation, ResourceRecord>, view: View) {
  const results = new Map<Operation, object>();
  for (const [model, entries] of Map.groupBy(written, ([{ model }]) => model)) {
    const live = await findAll(
      exchange,
      model,
      entries.map(([, { id }]) => id),
    );
    const latest = new Map<string, ResourceRecord>();
    // What only a command gives, such as a secret that is shown once, stays in the result.
    for (const [, record] of entries)
      latest.set(record.id, { ...latest.get(record.id), ...record, ...live.get(record.id) });
    const { data } = await render(exchange, model, [...latest.values()], view);
    const byId = new Map([...latest.keys()].map((id, at) => [id, data[at]]));
    for (const [operation, { id }] of entries) results.set(operation, { data: byId.get(id) });
  }
  return results;
}

async function respond(exchange: Exchange): Promise<Reply> {
  const operations = readOperations(exchange);
  if (exchange.query.has('include'))
    throw httpError(400, 'include: The results of operations cannot include other resources', { parameter: 'include' });
  const { view } = readQuery(exchange, operations[0]?.model);
  for (const operation of operations)
    await during(operation, () => exchange.site.kernel.bus.authorize(exchange.actor, operation.command.permission));
  if (exchange.headers['if-match'] !== undefined)
    throw httpError(412, 'A batch has no ETag. Give each operation its own meta.ifMatch.', { header: 'If-Match' });

  return exchange.transaction(async () => {
    const written = await new Batch(exchange).run(operations);
    if (written.size === 0) return { status: 204 };
    const results = await resultsOf(exchange, written, view);
    return {
      headers: { 'content-type': mediaTypeWith(atomic) },
      document: {
        jsonapi: { version: '1.1', ext: [atomic] },
        'atomic:results': operations.map((operation) => results.get(operation) ?? {}),
      },
    };
  });
}

export const operationsRoute: Route = {
  name: routeName('operations'),
  method: 'POST',
  path: `${apiRoot}/operations`,
  domain: 'kernel',
  permission: permission('operations.run', 'viewer'),
  extension: atomic,
  maxJsonValues: 250_000,
  respond: (exchange) => once(exchange, () => respond(exchange)),
};
