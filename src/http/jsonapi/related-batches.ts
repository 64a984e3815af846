import { maxPageSize, type Page, type Query } from 'shelfline/contracts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { sizeOf } from '../edge/memory.ts';
import type { Exchange } from './exchange.ts';
import type { Model } from './model.ts';

/** How many records of a looked-up relationship one resource includes. The related link has the rest. */
export const includeCap = maxPageSize;

/** A query asks for this many ids, or this many records that can be large, at most. */
const maxBatch = 500;
const batchBytes = 8 * 1024 * 1024;

type Pages = Readonly<Record<string, Page<ResourceRecord>>>;

function* slices<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}

const ask = <Result>(exchange: Exchange, target: Model, count: number, query: Query, input: object) =>
  exchange.site.memory.load(exchange.request, target, count, () => exchange.ask<Result>(query, input));

/** Hands over records by their ids, a batch at a time. */
export async function loadRecords(
  exchange: Exchange,
  target: Model,
  byIds: Query,
  all: readonly string[],
  take: (records: readonly ResourceRecord[]) => void,
): Promise<void> {
  // With no ids the query still runs, so that it refuses a caller who may not send it.
  for (const ids of all.length > 0 ? slices(all, target.canBeLarge ? maxPageSize : 10 * maxBatch) : [[]])
    take(await ask(exchange, target, ids.length, byIds, { ids }));
}

/** Asks for one record of each owner, which tells how many each has and how large they are. */
async function sample(exchange: Exchange, target: Model, load: Query, ids: readonly string[]) {
  const pages = await ask<Pages>(exchange, target, ids.length, load, { ids, limit: 1 });
  const counts = new Map(ids.map((id) => [id, Math.min(pages[id]?.total ?? 0, includeCap)]));
  return { counts, largest: largestIn(pages) };
}

const largestIn = (pages: Pages) => Math.max(1, ...Object.values(pages).flatMap(({ items }) => items.map(sizeOf)));

/** Hands over the owners' pages a batch at a time, so that `take` can drop what it does not need, or refuse to go on. */
export async function loadPages(
  exchange: Exchange,
  target: Model,
  load: Query,
  owners: readonly string[],
  take: (ids: readonly string[], pages: Pages) => void,
): Promise<void> {
  if (!target.canBeLarge) {
    for (const ids of slices(owners, maxBatch)) take(ids, await exchange.ask(load, { ids, limit: includeCap }));
    return;
  }
  for (const slice of slices(owners, maxPageSize)) {
    let { counts, largest } = await sample(exchange, target, load, slice);
    const takeBatch = (ids: readonly string[], pages: Pages) => {
      largest = Math.max(largest, largestIn(pages));
      take(ids, pages);
    };
    while (counts.size > 0) {
      const room = Math.min(maxBatch, batchBytes / largest);
      const ids: string[] = [];
      let count = 0;
      for (const [id, more] of counts) {
        if (count > 0 && count + more > room) break;
        ids.push(id);
        count += more;
        counts.delete(id);
      }
      takeBatch(ids, await ask(exchange, target, count, load, { ids, limit: includeCap }));
    }
  }
}
