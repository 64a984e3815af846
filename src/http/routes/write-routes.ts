import type { Command } from 'shelfline/contracts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { type Fault, HttpError, locatedBy, readOnly } from '../edge/errors.ts';
import { attachedFaults, writeAttached } from '../jsonapi/attached-writes.ts';
import { singleReply } from '../jsonapi/documents.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { isUnchanged, relinkInverse, type Sent } from '../jsonapi/inverse-relationships.ts';
import { fieldOf, kebabCase, type Model } from '../jsonapi/model.ts';
import { readQuery } from '../jsonapi/query-string.ts';
import { idInPath, writeRecord } from '../jsonapi/records.ts';
import { locateField, readSubmission } from '../jsonapi/request-document.ts';
import { type Route, resourceRoute } from './route.ts';

/** Leaves out what the client only sent back, and refuses a change to what is read-only. */
async function changedAmong(exchange: Exchange, lookedUp: readonly Sent[], id: string | undefined): Promise<Sent[]> {
  const changed: Sent[] = [];
  for (const sent of lookedUp) {
    if (id === undefined ? sent.ids.length === 0 : await isUnchanged(exchange, id, sent)) continue;
    if (!sent.relationship.loaded?.inverseKey) throw readOnly(sent.relationship.name, sent.source);
    changed.push(sent);
  }
  return changed;
}

const isRepeat = ({ resource: { repeatFlag } }: Model, record: ResourceRecord): boolean =>
  repeatFlag !== undefined && Boolean(fieldOf(record, repeatFlag));

/** Sends the request's resource to a command. Call it in a transaction: unknown fields refuse what the command did. */
async function submit(exchange: Exchange, model: Model, command: Command, id?: string): Promise<ResourceRecord> {
  const { input, attached, lookedUp, faults } = readSubmission(exchange.body, model, command, id);
  const changed = await changedAmong(exchange, lookedUp, id);
  const refusal = async (recordId: string | undefined, found: readonly Fault[] = []) =>
    new HttpError(422, [...found, ...(await attachedFaults(exchange, model, recordId, attached)), ...faults]);
  const record = await exchange
    .ask<ResourceRecord>(command, id === undefined ? input : { ...input, id })
    .catch(locatedBy(locateField(model)))
    .catch(async (error: unknown) => {
      throw error instanceof HttpError && error.status === 422 ? await refusal(id, error.faults) : error;
    });
  if (faults.length > 0) throw await refusal(record.id);
  const isRevised = !isRepeat(model, record) && (await writeAttached(exchange, model, record.id, attached));
  if (changed.length === 0 && !isRevised) return record;

  const [live] = await exchange.ask<ResourceRecord[]>(model.resource.byIds, { ids: [record.id] });
  if (!live) return record;
  // What only the command gives, such as a secret that is shown once, stays in the reply.
  if (changed.length === 0) return { ...record, ...live };
  for (const sent of changed) await relinkInverse(exchange, record.id, sent, id === undefined ? 'add' : 'replace');
  const [relinked = record] = await exchange.ask<ResourceRecord[]>(model.resource.byIds, { ids: [record.id] });
  return relinked;
}

/** Each reply is made inside the transaction, so that a request that ends in an error has written nothing. */
export function* writeRoutes(model: Model): Generator<Route> {
  const { create, update, delete: remove, restore, patches = {} } = model.resource;

  const patchRoute = (name: string, subpath: string, command: Command) =>
    resourceRoute({ model, action: 'update' }, name, 'PATCH', subpath, command, async (exchange) => {
      const { view } = readQuery(exchange, model);
      const id = idInPath(exchange, model);
      return writeRecord(exchange, model, async () =>
        singleReply(exchange, model, await submit(exchange, model, command, id), view),
      );
    });

  if (create) {
    yield resourceRoute({ model, action: 'create' }, 'create', 'POST', '', create, async (exchange) => {
      const { view } = readQuery(exchange, model);
      return exchange.transaction(async () => {
        const record = await submit(exchange, model, create);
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
