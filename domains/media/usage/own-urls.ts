import type { Attributes } from 'shelfline';
import type { MediaRow } from '../entities.ts';
import type { MediaRepository } from '../repository.ts';
import { hashIn } from '../urls.ts';

const marker = '/api/v1/media/files/';

/** One of our URLs without its origin. */
export const pathOf = (url: string): string => url.slice(url.indexOf(marker));

/** A quick test that spares most records any parsing. */
export function mayHoldOurs(value: unknown): boolean {
  if (typeof value === 'string') return value.length > marker.length && value.includes(marker);
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return value.some(mayHoldOurs);
  for (const key in value) if (mayHoldOurs((value as Attributes)[key])) return true;
  return false;
}

/** The library's picture for each URL that has one. Another shop's URLs have the same form, and are left out. */
export async function picturesOf(urls: Iterable<string>, library: MediaRepository): Promise<Map<string, MediaRow>> {
  const byHash = Map.groupBy(urls, (url) => hashIn(url) ?? '');
  byHash.delete('');
  const rows = byHash.size > 0 ? await library.byHashes([...byHash.keys()]) : [];
  return new Map(rows.flatMap((row) => byHash.get(row.hash)?.map((url) => [url, row] as const) ?? []));
}
