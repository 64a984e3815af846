import { DeleteMedia, FindUnusedMedia, PruneMedia, RemoveMediaFiles } from 'shelfline/contracts';
import { originalKey, originalsPrefix, renditionKey, renditionsPrefix } from '../keys.ts';
import { handle } from '../scope.ts';

const daysBefore = (now: string, days: number) => new Date(Date.parse(now) - days * 86_400_000).toISOString();

export const findUnusedMedia = handle(FindUnusedMedia, async ({ graceDays }, { usages, tracker, files, now }) => {
  const since = daysBefore(now(), graceDays);
  const idle = await usages.idleSince(since);
  const used = new Set(idle.length > 0 ? (await tracker.of(idle.map(({ hash }) => hash))).map(({ hash }) => hash) : []);

  const kept = await usages.hashesKeptSince(since);
  const sizes = new Map<string, number>();
  for (const prefix of [originalsPrefix, renditionsPrefix]) {
    for await (const { key, size, modifiedAt } of files.list(prefix)) {
      const [hash] = /^[0-9a-f]{64}(?=\/|$)/.exec(key.slice(prefix.length)) ?? [];
      if (!hash || kept.has(hash)) continue;
      if (modifiedAt.toISOString() > since) kept.add(hash);
      sizes.set(hash, (sizes.get(hash) ?? 0) + size);
    }
  }
  return {
    pictures: idle.filter(({ hash }) => !used.has(hash)),
    strays: [...sizes].flatMap(([hash, size]) => (kept.has(hash) ? [] : [{ hash, size }])),
  };
});

export const pruneMedia = handle(PruneMedia, async ({ id, graceDays }, context) => {
  const { usages, tracker, command, expectBulk, now } = context;
  expectBulk();
  const [picture] = await usages.idleSince(daysBefore(now(), graceDays), id);
  if (!picture || (await tracker.of([picture.hash])).length > 0) return false;
  await command(DeleteMedia, { id });
  return true;
});

/** It holds the write lock, under which an upload checks that its file is there before it adds the record. */
export const removeMediaFiles = handle(RemoveMediaFiles, async ({ hash }, { library, files, expectBulk }) => {
  expectBulk();
  if (await library.byHash(hash)) return false;
  for (const { key } of await Array.fromAsync(files.list(renditionKey(hash)))) await files.remove(key);
  await files.remove(originalKey(hash));
  return true;
});
