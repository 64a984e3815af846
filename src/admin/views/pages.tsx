import { useInfiniteQuery } from '@tanstack/react-query';
import { Button } from 'react-bootstrap';
import { api, type Query } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';

const texts = defineTexts({
  more: { en: 'Show more ({count, number} left)', ru: 'Показать ещё (осталось {count, number})' },
});

/** A list that grows by a page at a time, so that what is on show, and typed into, stays. */
export function usePages<Item extends Resource>(path: string, query: Query, size: number) {
  const { data, error, isPending, hasNextPage, isFetchingNextPage, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ['api', 'pages', path, query, size],
    queryFn: ({ pageParam, signal }) =>
      api<Item[]>(path, { query: { ...query, 'page[size]': size, 'page[number]': pageParam }, signal }),
    initialPageParam: 1,
    getNextPageParam: ({ meta }, _all, number) => (number * size < (meta?.total ?? 0) ? number + 1 : undefined),
  });
  const pages = data?.pages ?? [];
  // A record made between two requests pushes another onto both pages.
  const items = [...new Map(pages.flatMap((page) => page.data).map((item) => [item.id, item])).values()];
  const total = pages.at(-1)?.meta?.total ?? 0;
  const more = { left: hasNextPage ? total - items.length : 0, isBusy: isFetchingNextPage, load: fetchNextPage };
  return { items, error, isPending, more, refetch };
}

export function ShowMore({ left, isBusy, load }: { left: number; isBusy: boolean; load(): unknown }) {
  const t = useTexts(texts);
  if (left <= 0) return null;
  return (
    <Button variant="outline-secondary" size="sm" className="mt-3" disabled={isBusy} onClick={() => load()}>
      {t('more', { count: left })}
    </Button>
  );
}
