import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ResourceDescription } from 'shelfline/contracts';
import { ApiError, api, type Fault } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { locateFault, type Operation, runOperations } from '../api/operations.ts';
import { useDescriptions } from '../api/queries.ts';
import { fieldAtFault } from '../forms/values.ts';
import { useTexts } from '../i18n/texts.ts';
import { useUnsaved } from '../shell/unsaved.tsx';
import { isBlankRow, useRowChecks } from './checks.ts';
import { changeRow, clashesIn, type Draft, emptyDraft, follow, isDirty, overrule, type Row, settle } from './draft.ts';
import { type Parent, type RowWrite, writesOf } from './operations.ts';
import { nameOf, type Table, tablesOf } from './table.ts';
import { texts } from './texts.ts';

const pageSize = 100;
const maxNamedFaults = 3;

async function readAll(path: string): Promise<Resource[]> {
  const read = (number: number) => api<Resource[]>(path, { query: { 'page[size]': pageSize, 'page[number]': number } });
  const first = await read(1);
  const more = Math.max(0, Math.ceil((first.meta?.total ?? 0) / pageSize) - 1);
  const pages = [first, ...(await Promise.all(Array.from({ length: more }, (_, index) => read(index + 2))))];
  // A record made between two requests pushes another onto both pages.
  return [...new Map(pages.flatMap(({ data }) => data).map((record) => [record.id, record])).values()];
}

interface Options {
  readonly description: ResourceDescription;
  /** A new record has none. */
  readonly id?: string;
  /** What a new record's table starts with. */
  start?(table: Table): Draft;
  /** Must bring the tables into sight. */
  onRefused(): void;
}

export type Rows = ReturnType<typeof useRows>;

/** The child rows of a page, and the batch that saves them together with its record. */
export function useRows({ description, id, start, onRefused }: Options) {
  const t = useTexts(texts);
  const check = useRowChecks();
  const tables = tablesOf(description, useDescriptions()).filter(({ canAdd }) => id || canAdd);
  const [drafts, setDrafts] = useState<Readonly<Record<string, Draft>>>(() =>
    Object.fromEntries(id ? [] : tables.map((table) => [table.field.name, start?.(table) ?? emptyDraft])),
  );
  // A save reads the drafts after it has waited for uploads and for the server.
  const latest = useRef(drafts);
  const [refusals, setRefusals] = useState(0);
  const draftOf = ({ field }: Table) => latest.current[field.name] ?? emptyDraft;

  function change(table: Table, how: (draft: Draft) => Draft) {
    latest.current = { ...latest.current, [table.field.name]: how(draftOf(table)) };
    setDrafts(latest.current);
  }
  function changeAll(how: (table: Table, draft: Draft, index: number) => Draft) {
    for (const [index, table] of tables.entries()) change(table, (draft) => how(table, draft, index));
  }

  const read = () => Promise.all(tables.map(({ field }) => readAll(`${description.path}/${id}/${field.name}`)));
  const show = (lists: readonly Resource[][]) => changeAll((table, draft, at) => follow(table, draft, lists[at] ?? []));
  const { data, dataUpdatedAt, error } = useQuery({
    queryKey: ['api', 'rows', description.type, id],
    queryFn: read,
    enabled: id !== undefined && tables.length > 0,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const showRead = useEffectEvent(() => data && show(data));
  useEffect(() => void (dataUpdatedAt && showRead()), [dataUpdatedAt]);

  const hasChanges = () => tables.some((table) => isDirty(draftOf(table)));
  useUnsaved(hasChanges());

  function refusal(status: number, ofRows: readonly string[], others: readonly Fault[] = []): ApiError {
    if (ofRows.length === 0) return new ApiError(status, others);
    onRefused();
    setRefusals((count) => count + 1);
    const details = [t('notSaved'), ...ofRows.slice(0, maxNamedFaults)];
    return new ApiError(status, [...details.map((detail) => ({ detail })), ...others]);
  }

  function tell(table: Table, row: Row, fault: string): string {
    const number = draftOf(table).rows.findIndex(({ key }) => key === row.key) + 1;
    return `${nameOf(table, row.values) || t('row', { label: table.description.label.one, number })}: ${fault}`;
  }

  function checkAll() {
    changeAll((table, draft) => {
      const rows = draft.rows.filter((row) => !row.isImplied || !isBlankRow(table, row));
      return check(table, { ...draft, rows });
    });
    const faults = tables.flatMap((table) => [
      ...(Object.keys(draftOf(table).lines).length > 0 ? [t('unfinished')] : []),
      ...draftOf(table).rows.flatMap((row) => Object.values(row.faults).map((fault) => tell(table, row, fault))),
    ]);
    if (faults.length > 0) throw refusal(422, faults);
  }

  /** Puts the rows' faults at their cells, and leaves the record's own for its form. */
  function spread(error: unknown, writes: readonly (RowWrite | undefined)[]): unknown {
    if (!(error instanceof ApiError) || error.status === 412) return error;
    const [ofRows, others]: [string[], Fault[]] = [[], []];
    for (const [index, fault] of error.faults.map(locateFault)) {
      const write = writes[index];
      if (!write) {
        others.push(fault);
        continue;
      }
      const { table, row } = write;
      const name = table.fields.find((field) => field.name === fieldAtFault(fault, table.fields))?.name ?? '';
      const mark = (one: Row) => ({ ...one, faults: { [name]: fault.detail, ...one.faults } });
      change(table, (draft) => changeRow(draft, row.key, mark));
      ofRows.push(tell(table, row, fault.detail));
    }
    return refusal(error.status, ofRows, others);
  }

  /** Sends the record's own operation and those of its rows, and gives the record. */
  async function save(own: Operation, parent: Parent, headers?: Readonly<Record<string, string>>): Promise<Resource> {
    checkAll();
    const sent = latest.current;
    const ofRows = tables.flatMap((table) => writesOf(table, draftOf(table), parent));
    // A new record must exist before its rows. A stored one goes last, since its change may delete it.
    const writes = own.op === 'add' ? [undefined, ...ofRows] : [...ofRows, undefined];
    const operations = writes.map((write) => write?.operation ?? own);
    const results = await runOperations(operations, headers).catch((error: unknown) => {
      throw spread(error, writes);
    });
    changeAll((table, draft) => {
      const saved = writes.flatMap((write, at) =>
        write?.table === table && results[at] ? [[write.row.key, results[at]] as const] : [],
      );
      return settle(table, draft, sent[table.field.name] ?? emptyDraft, new Map(saved));
    });
    const record = results[writes.indexOf(undefined)];
    if (!record) throw new ApiError(500, []);
    return record;
  }

  return {
    tables,
    error,
    /** Counts the saves that a row's fault has stopped. */
    refusals,
    isLoaded: ({ field }: Table) => field.name in drafts,
    draftOf,
    change,
    hasChanges,
    save,
    clashes: () => tables.flatMap((table) => clashesIn(table, draftOf(table)).map((clash) => ({ ...clash, table }))),
    reload: async () => show(await read()),
    overrule: () => changeAll(overrule),
    discard: () => changeAll((table, { records }) => follow(table, emptyDraft, records)),
  };
}
