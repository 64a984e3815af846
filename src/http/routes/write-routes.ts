import type { Command } from 'shelfline/contracts';
import { prefixOfReply } from '../edge/send-reply.ts';
import { checkConditions, isConditional } from '../edge/versions.ts';
import { singleReply } from '../jsonapi/documents.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { kebabCase, type Model } from '../jsonapi/model.ts';
import { readQuery } from '../jsonapi/query-string.ts';
import { idInPath, writeRecord } from '../jsonapi/records.ts';
import { readSubmission } from '../jsonapi/request-document.ts';
import { isRepeat, submit } from '../jsonapi/writes.ts';
import { readRoutes } from './read-routes.ts';
import { type Route, resourceRoute } from './route.ts';

/** The conditions of a POST to a collection are about the list at the same URL. */
async function checkCollection(exchange: Exchange, model: Model): Promise<void> {
  if (!isConditional(exchange.headers)) return;
  const index = readRoutes(model).find(({ about }) => about?.action === 'index');
  const list = index && exchange.can(index.permission) ? await index.respond(exchange) : undefined;
  checkConditions(exchange.headers, list && prefixOfReply(list));
}

/** Each reply is made inside the transaction, so that a request that ends in an error has written nothing. */
export function* writeRoutes(model: Model): Generator<Route> {
  const { create, update, delete: remove, restore, patches = {} } = model.resource;

  const patchRoute = (name: string, subpath: string, command: Command) =>
    resourceRoute({ model, action: 'update' }, name, 'PATCH', subpath, command, async (exchange) => {
      const { view } = readQuery(exchange, model);
      const id = idInPath(exchange, model);
      return writeRecord(exchange, model, async () =>
        singleReply(
          exchange,
          model,
          await submit(exchange, model, command, readSubmission(exchange.body, model, command, id), id),
          view,
        ),
      );
    });

  if (create) {
    yield resourceRoute({ model, action: 'create' }, 'create', 'POST', '', create, async (exchange) => {
      const { view } = readQuery(exchange, model);
      return exchange.transaction(async () => {
        await checkCollection(exchange, model);
        const record = await submit(exchange, model, create, readSubmission(exchange.body, model, create));
        const location = `${exchange.origin}${model.path}/${record.id}`;
        const status = isRepeat(model, record) ? 200 : 201;
        return { ...(await singleReply(exchange, model, record, view)), status, headers: { location } };
      });
    });
  }

  if (update) yield patchRoute('update', '/:id', update);
  for (const [name, command] of Object.entries(patches)) yield patchRoute(name, `/:id/${kebabCase(name)}`, command);

  if (remove) {
    yield resourceRoute({ model, action: 'delete' }, 'delete', 'DELETE', '/:id', remove, async (exchange) => {
      readQuery(exchange, undefined);
      await writeRecord(exchange, model, () => exchange.ask(remove, { id: idInPath(exchange, model) }));
      return { status: 204 };
    });
  }

  if (restore) {
    yield resourceRoute({ model, action: 'restore' }, 'restore', 'POST', '/:id/restore', restore, async (exchange) => {
      const { view } = readQuery(exchange, model);
      const id = idInPath(exchange, model);
      return writeRecord(exchange, model, async () =>
        singleReply(exchange, model, await exchange.ask(restore, { id }), view),
      );
    });
  }
}
