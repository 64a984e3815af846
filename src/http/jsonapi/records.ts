import { type Command, Id } from 'shelfline/contracts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { nothingIn } from '../edge/errors.ts';
import { checkConditions, isConditional, prefixOf } from '../edge/versions.ts';
import type { Exchange } from './exchange.ts';
import type { Model } from './model.ts';

export function idInPath({ params }: Exchange, model: Model): string {
  const { data } = Id.safeParse(params.id);
  if (data === undefined) throw nothingIn(model.type, params.id);
  return data;
}

export async function findAll(
  exchange: Exchange,
  model: Model,
  ids: readonly string[],
): Promise<Map<string, ResourceRecord>> {
  const records = await exchange.ask<ResourceRecord[]>(model.resource.byIds, { ids: [...new Set(ids)] });
  return new Map(records.map((record) => [record.id, record]));
}

async function find(exchange: Exchange, model: Model): Promise<ResourceRecord | undefined> {
  const [record] = await exchange.ask<ResourceRecord[]>(model.resource.byIds, { ids: [idInPath(exchange, model)] });
  return record;
}

export async function recordInPath(exchange: Exchange, model: Model): Promise<ResourceRecord> {
  const record = await find(exchange, model);
  if (!record) throw nothingIn(model.type, exchange.params.id);
  return record;
}

/** Runs a write to the record in the path. Conditions are checked in the same transaction, so no rival can come between. */
export function writeRecord<T>(exchange: Exchange, model: Model, write: () => Promise<T>): Promise<T> {
  const { headers } = exchange;
  return exchange.transaction(async () => {
    if (!isConditional(headers)) return write();
    const record = await find(exchange, model);
    // A deletion is a change like any other to a client that holds an ETag, so it is a 412.
    const isKnown = record || (await exchange.site.kernel.changes.wasRemoved(model.type, idInPath(exchange, model)));
    if (isKnown) checkConditions(headers, prefixOf(record));
    const result = await write();
    // Otherwise a 404 comes before a 412, and only the write can tell: some writes bring a deleted record back.
    if (!record) checkConditions(headers, undefined);
    return result;
  });
}

/** A bulk command must not stand in for one that a domain guards, since the guard would not see those writes. */
export const isGuarded = ({ site }: Exchange, { name }: Command): boolean =>
  (site.kernel.registry.guards.get(name)?.length ?? 0) > 0;
