import { useQuery } from '@tanstack/react-query';
import type { Import, ResourceDescription } from 'shelfline/contracts';
import { api } from '../../api/client.ts';
import type { Resource } from '../../api/documents.ts';

type ImportRecord = Resource<Import>;

export interface Choices {
  readonly decimal: string;
  readonly encoding: string;
  readonly source: string;
  readonly skipInvalid: boolean;
  readonly keepNewer: boolean;
  readonly round: boolean;
  readonly createFields: boolean;
  readonly copyImages: boolean;
  /** A field for each header that was given one. */
  readonly map: ReadonlyMap<string, string>;
}

export const noChoices: Choices = {
  decimal: '',
  encoding: '',
  source: '',
  skipInvalid: false,
  keepNewer: true,
  round: false,
  createFields: false,
  copyImages: false,
  map: new Map(),
};

const pollMs = 400;

export async function sendFile({ path }: ResourceDescription, file: File, { map, ...rest }: Choices, dryRun: boolean) {
  const pairs = [...map].map(([header, field]) => `${header}=${field}`);
  const query = { ...rest, dryRun, fileName: file.name, map: pairs };
  return (await api<ImportRecord>(path, { method: 'POST', query, body: file })).data;
}

/** Follows an import until it ends. */
export function useImport({ path }: ResourceDescription, id: string | undefined) {
  const { data, error } = useQuery({
    queryKey: ['import', path, id],
    queryFn: async ({ signal }) => (await api<ImportRecord>(`${path}/${id}`, { signal })).data.attributes,
    enabled: id !== undefined,
    refetchInterval: ({ state }) => (state.data?.finishedAt ? false : state.error ? pollMs * 10 : pollMs),
  });
  return { run: data, error };
}
