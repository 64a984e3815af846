import { Id } from 'shelfline/contracts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { nothingIn } from '../edge/errors.ts';
import { checkIfMatch } from '../edge/versions.ts';
import type { Exchange } from './exchange.ts';
import type { Model } from './model.ts';

export function idInPath({ params }: Exchange, model: Model): string {
  const { data } = Id.safeParse(params.id);
  if (data === undefined) throw nothingIn(model.type, params.id);
  return data;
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

/** Runs a write to the record in the path. If-Match is checked in the same transaction, so no rival can come between. */
export function writeRecord<T>(exchange: Exchange, model: Model, write: () => Promise<T>): Promise<T> {
  return exchange.transaction(async () => {
    const ifMatch = exchange.headers['if-match'];
    if (ifMatch !== undefined) checkIfMatch(ifMatch, await find(exchange, model));
    return write();
  });
}
