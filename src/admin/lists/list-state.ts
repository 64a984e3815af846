import { useSearchParams } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import type { Query } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { includeOf, useDescriptions, useDocument } from '../api/queries.ts';
import { attributeOf } from '../forms/values.ts';

export const pageSize = 25;

export type ListState = ReturnType<typeof useListState>;

/** The URL holds `view`, `search`, `sort`, `page`, and each filter under its own name. */
export function useListState({ filters, sorts, searchable, can, views }: ResourceDescription) {
  const [params, setParams] = useSearchParams();
  const names = [...(searchable ? ['search'] : []), ...filters.map(({ name }) => name)];
  const sort = params.get('sort') ?? '';
  const isTrash = can.listDeleted && params.get('view') === 'trash';
  const criteria: Record<string, string> = Object.fromEntries(
    names.map((name) => [name, params.get(name) ?? '']).filter(([, text]) => text),
  );

  return {
    view: isTrash ? 'trash' : views.tree && params.size === 0 ? 'tree' : 'list',
    /** The search and the filters that are set. */
    criteria,
    /** A status filter can lead to the trash's records too. */
    showsDeleted: isTrash || (can.listDeleted && criteria.status === 'deleted'),
    sort: sorts.includes(sort.replace(/^-/, '')) ? sort : '',
    page: Math.max(1, Number.parseInt(params.get('page') ?? '', 10) || 1),

    /** An empty value removes its parameter. Any change but of the page returns to the first. */
    change(changes: Readonly<Record<string, string>>, { replace = false } = {}) {
      // A change may come after a pause in typing, when `params` is out of date.
      const next = new URLSearchParams(location.search);
      if (views.tree && !next.has('view')) next.set('view', 'list');
      for (const [name, value] of Object.entries({ page: '', ...changes })) {
        if (value) next.set(name, value);
        else next.delete(name);
      }
      setParams(next, { replace });
    },
  };
}

export const columnsOf = ({ columns, fields }: ResourceDescription) =>
  columns.flatMap((column) => fields.filter(({ name }) => name === column));

/** The search and the filters, as the API's parameters. */
export const filterQuery = (criteria: ListState['criteria']): Record<string, string> =>
  Object.fromEntries(Object.entries(criteria).map(([name, value]) => [`filter[${name.replaceAll('/', '][')}]`, value]));

/** The page of records that the URL asks for, with no more fields than the table shows. */
export function useRecords(description: ResourceDescription, { view, criteria, sort, page }: ListState) {
  const { type, path, titleField, views } = description;
  const columns = columnsOf(description);
  const linked = useDescriptions().filter((other) => columns.some(({ related }) => related?.type === other.type));
  const currency = description.fields.flatMap(({ name }) => (name === 'currency' ? [name] : []));
  const shown = new Set([
    titleField,
    ...description.columns.map(attributeOf),
    ...currency,
    ...columns.flatMap(({ schedule }) => schedule?.time ?? []),
    ...(views.upload ? ['options'] : []),
    ...(views.library ? ['url', 'width', 'height', 'srcset'] : []),
  ]);
  const sparse = (of: string, names: string[]) => [`fields[${of}]`, names.filter((name) => name !== 'id').join(',')];

  const query: Query = {
    ...filterQuery(criteria),
    ...Object.fromEntries([...linked.map((other) => sparse(other.type, [other.titleField])), sparse(type, [...shown])]),
    ...includeOf(columns),
    'filter[deleted]': view === 'trash' || undefined,
    'page[number]': page,
    'page[size]': pageSize,
    sort,
  };
  return useDocument<readonly Resource[]>(path, query, { keepPrevious: true });
}
