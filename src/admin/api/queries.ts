import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { createContext, useCallback, useContext } from 'react';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { useLocale } from '../i18n/texts.ts';
import { api, type Query } from './client.ts';
import type { Resource } from './documents.ts';

/** What the server says of its resources, for the signed-in user. The shell provides it. */
export const Descriptions = createContext<readonly ResourceDescription[]>([]);

export const useDescriptions = () => useContext(Descriptions);

export const useDescription = (type: string | undefined) =>
  useDescriptions().find((description) => description.type === type);

interface Options {
  readonly enabled?: boolean;
  /** Goes on showing the last result while the next one loads. */
  readonly keepPrevious?: boolean;
  /** With false, a result is forgotten once nothing shows it, so coming back never shows an old one first. */
  readonly cache?: boolean;
}

export function useDocument<Data>(
  path: string,
  query: Query = {},
  { enabled = true, keepPrevious = false, cache = true }: Options = {},
) {
  return useQuery({
    queryKey: ['api', useLocale(), path, query],
    queryFn: ({ signal }) => api<Data>(path, { query, signal }),
    enabled,
    ...(!cache && { gcTime: 0 }),
    ...(keepPrevious && { placeholderData: keepPreviousData }),
  });
}

/** Call what it returns after any write: one record's change can show in any other's counts, lists and fields. */
export function useRefresh(): () => Promise<void> {
  const client = useQueryClient();
  return useCallback(() => {
    void client.invalidateQueries({ queryKey: ['descriptions'] });
    return client.invalidateQueries({ queryKey: ['api'] });
  }, [client]);
}

/** For a write that shows only in the lists at one path. */
export function useRefreshOf(): (path: string) => Promise<void> {
  const client = useQueryClient();
  return (path) => client.invalidateQueries({ predicate: ({ queryKey }) => queryKey.includes(path) });
}

export function titleOf({ titleField, fields }: ResourceDescription, { id, attributes }: Resource): string {
  const title = attributes[titleField];
  const option = fields.find(({ name }) => name === titleField)?.options?.find(({ value }) => value === title);
  return [option?.label ?? title ?? id.slice(-8)].flat().join(', ');
}

/** The query that brings the titles of the records that these fields link to. */
export function includeOf(fields: readonly FieldDescription[]): Query {
  const held = fields.filter(({ related }) => related && !related.filter);
  return { include: held.map(({ name }) => name).join(',') };
}
