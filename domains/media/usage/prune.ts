import type { App } from 'shelfline';
import { FindUnusedMedia, IndexMediaUsages, PruneMedia, RemoveMediaFiles } from 'shelfline/contracts';

/** Each removal is judged again under the write lock. A record is deleted first, so a crash leaves only stray files. */
export async function prune(
  { query, command }: Pick<App, 'query' | 'command'>,
  { graceDays, dryRun = false }: { readonly graceDays?: number | undefined; readonly dryRun?: boolean },
) {
  for (let hasMore = true; hasMore; ) ({ hasMore } = await command(IndexMediaUsages, {}));
  const found = await query(FindUnusedMedia, { graceDays });
  if (dryRun) return found;

  const removed: typeof found = { pictures: [], strays: [] };
  for (const picture of found.pictures) {
    if (!(await command(PruneMedia, { id: picture.id, graceDays }))) continue;
    await command(RemoveMediaFiles, { hash: picture.hash });
    removed.pictures.push(picture);
  }
  for (const stray of found.strays)
    if (await command(RemoveMediaFiles, { hash: stray.hash })) removed.strays.push(stray);
  return removed;
}
