import type { Page } from 'shelfline/contracts';

/** The first records of each owner. An owner that has none is left out. */
export function pagesOf<Item>(
  pairs: readonly { owner: string; item: Item }[],
  limit: number,
): Record<string, Page<Item>> {
  return Object.fromEntries(
    Array.from(
      Map.groupBy(pairs, ({ owner }) => owner),
      ([owner, own]) => [owner, { items: own.slice(0, limit).map(({ item }) => item), total: own.length }],
    ),
  );
}
