import { isDeepStrictEqual } from 'node:util';
import type { Changes, Seo } from 'shelfline/contracts';
import { calls } from '../kernel/call.ts';
import { newId } from '../kernel/ids.ts';

/** The values of `recordColumns` for a new record. Ids grow with time, so they also give the order of creation. */
export function newRecord(now: string): { id: string; createdAt: string; updatedAt: string; deletedAt: string | null } {
  const id = calls.getStore()?.transaction?.reservedIds?.() ?? newId();
  return { id, createdAt: now, updatedAt: now, deletedAt: null };
}

/** Moves `updatedAt` forward, even if the clock has not moved: it is the record's version, and its ETag comes from it. */
export function touch(record: { updatedAt: string }, now: string): void {
  record.updatedAt = now > record.updatedAt ? now : new Date(Date.parse(record.updatedAt) + 1).toISOString();
}

/** Sets the values that are given and differ, touches the record if any did, and returns them for an event. */
export function revise<R extends { updatedAt: string }>(record: R, values: NoInfer<Partial<R>>, now: string): Changes {
  const changes: Changes = {};
  for (const [field, to] of Object.entries(values)) {
    const from = Reflect.get(record, field) ?? null;
    if (to === undefined || isDeepStrictEqual(from, to)) continue;
    changes[field] = { from, to };
    Reflect.set(record, field, to);
  }
  if (hasChanges(changes)) touch(record, now);
  return changes;
}

export const hasChanges = (changes: Changes): boolean => Object.keys(changes).length > 0;

/** What an input's `seo` makes of the stored one. An empty text is none. */
export function revisedSeo(given: Partial<Seo> | null | undefined, stored?: Seo): Seo {
  const { title = stored?.title, description = stored?.description } = given ?? {};
  return given === null
    ? { title: null, description: null }
    : { title: title || null, description: description || null };
}

/** The changes that make a new record, for its event. */
export function creation(record: object): Changes {
  const changes: Changes = {};
  for (const [field, to] of Object.entries(record)) {
    if (to !== null && field !== 'id' && field !== 'createdAt' && field !== 'updatedAt')
      changes[field] = { from: null, to };
  }
  return changes;
}

/** The records in the order of `ids`, without those that were not found. */
export function inOrderOf<R extends { readonly id: string }>(ids: readonly string[], records: readonly R[]): R[] {
  const byId = new Map(records.map((record) => [record.id, record]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}
