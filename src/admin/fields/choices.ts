import { keepPreviousData, useInfiniteQuery, useMutation, useQuery } from '@tanstack/react-query';
import type { ResourceDescription } from 'shelfline/contracts';
import { ApiError, api } from '../api/client.ts';
import { linkedIds, type Resource } from '../api/documents.ts';
import { titleOf, useRefreshOf } from '../api/queries.ts';
import { useLocale } from '../i18n/texts.ts';
import { asText } from './shapes.ts';

/** A record as a picker offers it. */
export interface Choice {
  readonly value: string;
  readonly title: string;
  /** The title of its parent, in a tree. */
  readonly parent?: string | undefined;
  /** Something that no other record has. */
  readonly mark?: string | undefined;
}

const pageSize = 30;
const maxIds = 100;

function choicesOf(target: ResourceDescription, by: string, data: readonly Resource[], included = data): Choice[] {
  return data.map((record) => {
    const { id, attributes } = record;
    const [parentId] = target.views.tree ? linkedIds(record, target.views.tree.parent) : [];
    const parent = [...data, ...included].find((other) => other.id === parentId);
    return {
      value: by === 'id' ? id : asText(attributes[by]),
      title: titleOf(target, record),
      parent: parent && titleOf(target, parent),
      mark: asText(attributes.slug ?? attributes.email ?? id.slice(-8)),
    };
  });
}

/** What tells a choice from the others of its name. */
export function detailOf({ value, title, parent, mark }: Choice, among: readonly Choice[]): string {
  const hasTwin = among.some((other) => other.value !== value && other.title === title && other.parent === parent);
  return [parent, hasTwin && mark].filter(Boolean).join(' · ');
}

/** The target's records, a page at a time. One that cannot be searched is sifted here, as far as it has been loaded. */
export function useChoices(target: ResourceDescription, by: string, typed: string, enabled: boolean) {
  const search = target.searchable ? typed.trim() : '';
  const query = useInfiniteQuery({
    queryKey: ['api', useLocale(), 'choices', target.path, by, search],
    initialPageParam: 1,
    async queryFn({ pageParam, signal }) {
      const { data, included, meta } = await api<Resource[]>(target.path, {
        signal,
        query: {
          'filter[search]': search,
          'page[number]': pageParam,
          'page[size]': pageSize,
          include: target.views.tree?.parent,
          sort: !search && target.sorts.includes(target.titleField) ? target.titleField : undefined,
        },
      });
      return { choices: choicesOf(target, by, data, included), hasMore: pageParam * pageSize < (meta?.total ?? 0) };
    },
    getNextPageParam: ({ hasMore }, pages) => (hasMore ? pages.length + 1 : undefined),
    placeholderData: keepPreviousData,
    enabled,
  });

  const loaded = query.data?.pages.flatMap(({ choices }) => choices) ?? [];
  const sought = target.searchable ? '' : typed.trim().toLowerCase();
  return { choices: loaded.filter(({ title }) => title.toLowerCase().includes(sought)), query };
}

async function lookUp(target: ResourceDescription, by: string, values: readonly string[]): Promise<Choice[]> {
  const include = target.views.tree?.parent;
  const list = async (filter: string) => {
    const query = { [`filter[${by}]`]: filter, 'page[size]': maxIds, include };
    const { data, included } = await api<Resource[]>(target.path, { query });
    return choicesOf(target, by, data, included);
  };
  const one = async (id: string) => {
    const { data, included } = await api<Resource>(`${target.path}/${encodeURIComponent(id)}`, { query: { include } });
    return choicesOf(target, by, [data], included);
  };
  const each = async (find: typeof one) =>
    (await Promise.allSettled(values.map(find))).flatMap((found) => (found.status === 'fulfilled' ? found.value : []));

  if (by !== 'id') return each(list);
  if (!target.can.list) return each(one);
  try {
    const batches = Array.from({ length: Math.ceil(values.length / maxIds) }, (_, index) =>
      values.slice(index * maxIds, (index + 1) * maxIds).join(','),
    );
    return (await Promise.all(batches.map(list))).flat();
  } catch (error) {
    // Not every list has a filter for ids.
    if (error instanceof ApiError && error.status === 400) return each(one);
    throw error;
  }
}

/** The records behind the values. `picked` are known already, and one that is gone is shown by its value. */
export function useChosen(target: ResourceDescription, by: string, values: readonly string[], picked: Choice[]) {
  const { data = [], isFetching } = useQuery({
    queryKey: ['api', useLocale(), 'chosen', target.path, by, values],
    queryFn: () => lookUp(target, by, values),
    placeholderData: keepPreviousData,
    enabled: values.length > 0,
  });
  const known = [...data, ...picked];
  return values.map(
    (value): Choice => known.find((choice) => choice.value === value) ?? { value, title: isFetching ? '…' : value },
  );
}

/** Whether the caller can make one of its records from a name alone. A secret would be shown once, and a picker cannot. */
export function isMadeFromName({ can, fields, titleField, views }: ResourceDescription): boolean {
  const [first, ...others] = fields.filter(({ required }) => required);
  const needsOnlyName = first?.name === titleField && first.widget === 'string' && others.length === 0;
  return can.create && needsOnlyName && !views.secret;
}

export function useNewChoice(target: ResourceDescription, by: string) {
  const refreshOf = useRefreshOf();
  return useMutation({
    async mutationFn(name: string) {
      const body = { data: { type: target.type, attributes: { [target.titleField]: name } } };
      const { data } = await api<Resource>(target.path, { method: 'POST', body });
      void refreshOf(target.path);
      return choicesOf(target, by, [data]);
    },
  });
}
