import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { ReadContextOf } from 'shelfline';
import {
  conflict,
  DeleteMedia,
  GetMediaUsages,
  IndexMediaUsages,
  type MediaUsage,
  notFound,
} from 'shelfline/contracts';
import { guard, handle, job, type scope } from '../scope.ts';

const maxListed = 1000;
const maxNamed = 5;

async function usagesOf(id: string, { library, tracker, records }: ReadContextOf<typeof scope>): Promise<MediaUsage[]> {
  const [picture] = await library.byIds([id]);
  if (!picture) throw notFound(`There is no picture ${id}`);
  return (await tracker.of([picture.hash])).map(({ hash: _hash, ...usage }) =>
    records.canList(usage.type) ? usage : { ...usage, label: usage.id },
  );
}

export const getMediaUsages = handle(GetMediaUsages, async ({ id }, context) => {
  const usages = await usagesOf(id, context);
  return { items: usages.slice(0, maxListed), total: usages.length };
});

export const keepPicturesInUse = guard(DeleteMedia, async ({ id }, context) => {
  const usages = await usagesOf(id, context);
  if (usages.length === 0) return;
  const named = usages.slice(0, maxNamed).map(({ type, id, label }) => `${label} (${type}/${id})`);
  const places = named.join(', ') + (usages.length > maxNamed ? `, +${usages.length - maxNamed}` : '');
  throw usages.every(({ deleted }) => deleted)
    ? conflict(`The picture is used by deleted records, which can be restored: "${places}"`)
    : conflict(`The picture is in use: "${places}"`);
});

export const indexMediaUsages = handle(IndexMediaUsages, async (_input, { tracker, usages, peek, expectBulk, now }) => {
  expectBulk();
  const step = await peek(() => tracker.next());
  if (!step) return { hasMore: false };
  // Another process may have stored this step, and later ones, while it was read without the lock.
  if (isDeepStrictEqual((await usages.cursors()).get(step.cursor.type), step.from)) await usages.apply(step, now());
  return { hasMore: true };
});

/** A shop with no pictures of its own follows nothing. */
export const followChanges = job(
  'followChanges',
  10,
  async ({ command, signal }) => {
    while (!signal.aborted && (await command(IndexMediaUsages, {})).hasMore) await yieldToEventLoop();
  },
  { onlyIf: async ({ usages, tracker }) => (await usages.hasPictures()) && tracker.isBehind() },
);
