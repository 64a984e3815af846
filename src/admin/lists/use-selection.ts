import { useRef, useState } from 'react';
import type { Document, Resource } from '../api/documents.ts';
import { filterQuery, type ListState } from './list-state.ts';

export type Selection = ReturnType<typeof useSelection>;

/** The ticked rows of every page, or all that match. Another search or filter starts afresh. */
export function useSelection(page: Document<readonly Resource[]> | undefined, { criteria }: ListState) {
  const rows = page?.data ?? [];
  const query = filterQuery(criteria);
  const scope = JSON.stringify(query);
  const [held, setHeld] = useState({ scope, isAll: false, ticked: [] as readonly Resource[] });
  const lastToggled = useRef<string>(undefined);
  const replace = (ticked: readonly Resource[]) => setHeld({ scope, isAll: false, ticked });
  if (held.scope !== scope) replace([]);

  const { isAll, ticked } = held;
  const total = page?.meta?.total ?? rows.length;
  const has = ({ id }: Resource) => isAll || ticked.some((other) => other.id === id);

  function set(records: readonly Resource[], isTicked: boolean) {
    const others = (isAll ? rows : ticked).filter(({ id }) => !records.some((record) => record.id === id));
    replace(isTicked ? [...others, ...records] : others);
  }

  return {
    ticked,
    isAll,
    total,
    count: isAll ? total : ticked.length,
    /** The list's filters, as the API's parameters. */
    query,
    has,
    set,
    replace,
    selectAll: () => setHeld({ scope, isAll: true, ticked: [] }),

    /** With `asRange`, the rows between this one and the last that was toggled follow it. */
    toggle(record: Resource, asRange: boolean) {
      const to = rows.indexOf(record);
      const last = rows.findIndex(({ id }) => id === lastToggled.current);
      const from = asRange && last >= 0 ? last : to;
      lastToggled.current = record.id;
      set(rows.slice(Math.min(from, to), Math.max(from, to) + 1), !has(record));
    },
  };
}
