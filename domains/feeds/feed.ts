import { AsyncResource } from 'node:async_hooks';
import { hash } from 'node:crypto';
import { type Feed, OverdueChanges } from 'shelfline/contracts';
import type { ReadContext } from './scope.ts';

/** What a format is written from. */
export interface Source {
  readonly context: ReadContext;
  readonly origin: string | undefined;
  /** It changes whenever any record may read differently. */
  readonly state: string;
  /** Runs one short read as the public, after other requests have had their turn. */
  read<T>(work: () => Promise<T>): Promise<T>;
}

async function stateOfStore({ gather, follower, records, now }: ReadContext): Promise<string> {
  // In the other order, a job could note a due change between the two reads, and both would miss it.
  const isOverdue = (await gather(OverdueChanges, {})).includes(true);
  const head = await follower.head();
  // A store that was restored or filled anew reaches the same number by other changes.
  const latest = await follower.between(head - 1, head, ['variants', ...records.shapes.keys()], 1);
  return JSON.stringify([head, latest, isOverdue && now()]);
}

/** Gives a feed's version, and opens it unless the caller holds that version. */
export async function openFeed(
  name: string,
  { origin, held }: { readonly origin?: string | undefined; readonly held: readonly string[] },
  context: ReadContext,
  write: (source: Source) => Promise<AsyncIterable<string>>,
): Promise<Feed> {
  const { settings, shop, perspective, records, throttle, follower } = context;
  const state = await stateOfStore(context);
  const inputs = [name, state, origin, perspective, settings, shop, [...records.shapes.keys()]];
  const version = hash('sha1', JSON.stringify(inputs), 'base64url');
  const { cacheSeconds } = settings;
  if (held.includes(version)) return { version, cacheSeconds, text: null };

  // The feed is read after its handler has returned, and still needs that call's store and perspective.
  const inCall = new AsyncResource('feed');
  const read: Source['read'] = (work) =>
    throttle.step(() => inCall.runInAsyncScope(() => follower.pause().then(() => context.readAsPublic(work))));
  return { version, cacheSeconds, text: await throttle.open(() => write({ context, origin, state, read })) };
}

/** A schedule changes a page without a write. */
export const lastChangeOf = ({ updatedAt, publishedAt }: { updatedAt: string; publishedAt?: string | null }): string =>
  publishedAt && publishedAt > updatedAt ? publishedAt : updatedAt;
