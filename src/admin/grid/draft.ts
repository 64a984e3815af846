import type { FieldDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { isSame, type Values, valuesOf } from '../forms/values.ts';
import type { Table } from './table.ts';

export interface Row {
  /** It outlasts the row's first save, and so does the focus. */
  readonly key: string;
  /** The latest version that is known. A new row has none. */
  readonly record: Resource | undefined;
  readonly stored: Values;
  /** `stored`, with what was typed over it. */
  readonly values: Values;
  /** For each field that was typed in, and no other, what it held when the typing began. */
  readonly before: Values;
  readonly faults: Readonly<Record<string, string>>;
  /** Typing in the parent's form has made it. It is dropped if it ends up blank. */
  readonly isImplied?: boolean;
  readonly isMoved?: boolean;
  /** Someone else has deleted its record. */
  readonly isGone?: boolean;
}

/** An option as it is being typed, with its values in one text. */
export interface OptionLine {
  readonly name: string;
  readonly text: string;
}

/** A table as it stands on the page. */
export interface Draft {
  /** As they are stored, in their order. */
  readonly records: readonly Resource[];
  readonly rows: readonly Row[];
  /** Stored rows that the next save deletes. */
  readonly removed: readonly Row[];
  /** By line, the options that have not yet been turned into rows. */
  readonly lines: Readonly<Record<number, OptionLine>>;
}

/** A field that was changed here and by someone else. Without a field, one side deleted the row that the other changed. */
export interface Clash {
  readonly row: Row;
  readonly field?: FieldDescription;
}

export const emptyDraft: Draft = { records: [], rows: [], removed: [], lines: {} };

let lastKey = 0;

export function rowOf({ fields }: Table, record?: Resource, key = record?.id ?? `new-${++lastKey}`): Row {
  const stored = valuesOf(fields, record);
  return { key, record, stored, values: stored, before: {}, faults: {} };
}

export const impliedRow = (table: Table): Row => ({ ...rowOf(table), isImplied: true });

export function typeInto(row: Row, typed: Values): Row {
  const [values, before, faults] = [{ ...row.values }, { ...row.before }, { ...row.faults }];
  for (const [name, value] of Object.entries(typed)) {
    if (!(name in before)) before[name] = row.stored[name];
    if (isSame(value, row.stored[name])) delete before[name];
    values[name] = value;
    delete faults[name];
  }
  delete faults[''];
  return { ...row, values, before, faults };
}

export const changeRow = (draft: Draft, key: string, change: (row: Row) => Row): Draft => ({
  ...draft,
  rows: draft.rows.map((row) => (row.key === key ? change(row) : row)),
});

export function moveRow(draft: Draft, from: number, to: number): Draft {
  const row = draft.rows[from];
  if (!row || !draft.rows[to]) return draft;
  return { ...draft, rows: draft.rows.toSpliced(from, 1).toSpliced(to, 0, { ...row, isMoved: true }) };
}

/** Stored rows that are left out of `rows` are noted for deletion. */
export function withRows(draft: Draft, rows: readonly Row[]): Draft {
  const kept = new Set(rows.map(({ key }) => key));
  const removed = draft.rows.filter(({ key, record, isGone }) => record && !isGone && !kept.has(key));
  return { ...draft, rows, removed: [...draft.removed, ...removed] };
}

export const isTyped = ({ before }: Row) => Object.keys(before).length > 0;

export function isDirty({ records, rows, removed, lines }: Draft): boolean {
  const isChanged = (row: Row, index: number) => isTyped(row) || !row.record || row.record.id !== records[index]?.id;
  return removed.length > 0 || Object.keys(lines).length > 0 || rows.some(isChanged);
}

function rebase(table: Table, row: Row, record: Resource): Row {
  if (row.record === record) return row;
  const stored = valuesOf(table.fields, record);
  const typed = Object.keys(row.before).filter((name) => !isSame(row.values[name], stored[name]));
  const among = (values: Values) => Object.fromEntries(typed.map((name) => [name, values[name]]));
  return {
    ...row,
    record,
    stored,
    values: { ...stored, ...among(row.values) },
    before: among(row.before),
    isGone: false,
  };
}

/** Shows newer records under what was typed. Rows that were added or moved stay behind the row that they follow. */
export function follow(table: Table, draft: Draft, records: readonly Resource[]): Draft {
  const latest = new Map(records.map((record) => [record.id, record]));
  const removed = draft.removed.filter(({ record }) => record && latest.has(record.id));
  const unplaced = new Map(latest);
  for (const { record } of removed) unplaced.delete(record?.id ?? '');

  const runs = new Map<string, Row[]>();
  const first: Row[] = [];
  let run = first;
  for (const row of draft.rows) {
    const record = row.record && latest.get(row.record.id);
    if (record && !row.isMoved) {
      run = [];
      runs.set(record.id, run);
    } else if (record) unplaced.delete(record.id);
    if (record) run.push(rebase(table, row, record));
    else if (!row.record) run.push(row);
    else if (isTyped(row)) run.push({ ...row, isGone: true });
  }
  const rest = [...unplaced.values()].flatMap((record) => runs.get(record.id) ?? rowOf(table, record));
  return { ...draft, records, removed, rows: [...first, ...rest] };
}

export function clashesIn(table: Table, { records, rows, removed }: Draft): Clash[] {
  const typed = rows.filter(isTyped).flatMap((row): Clash[] => {
    if (row.isGone) return [{ row }];
    const fields = table.fields.filter(({ name }) => name in row.before && !isSame(row.before[name], row.stored[name]));
    return fields.map((field) => ({ row, field }));
  });
  const latest = new Map(records.map((record) => [record.id, record]));
  const changed = removed.filter(({ record, stored }) => {
    const current = valuesOf(table.fields, latest.get(record?.id ?? ''));
    return table.fields.some((field) => field !== table.position && !isSame(current[field.name], stored[field.name]));
  });
  return [...typed, ...changed.map((row) => ({ row }))];
}

/** Settles every clash for what is on the page. A row that someone else has deleted becomes a new one. */
export function overrule(table: Table, draft: Draft): Draft {
  const latest = new Map(draft.records.map((record) => [record.id, record]));
  return {
    ...draft,
    removed: draft.removed.map(({ record, key }) => rowOf(table, latest.get(record?.id ?? ''), key)),
    rows: draft.rows.map((row) =>
      row.isGone
        ? typeInto(rowOf(table, undefined, row.key), row.values)
        : typeInto({ ...row, before: {} }, row.values),
    ),
  };
}

/** Goes on from a save of `sent`, whose results are by row key, and keeps whatever was done while it ran. */
export function settle(table: Table, draft: Draft, sent: Draft, results: ReadonlyMap<string, Resource>): Draft {
  const asSent = new Map(sent.rows.map((row) => [row.key, row]));
  const deleted = new Set(sent.removed.map(({ key }) => key));
  const rows = draft.rows.map((row, index) => {
    const [earlier, record] = [asSent.get(row.key), results.get(row.key)];
    const isMoved = sent.rows[index]?.key !== row.key;
    if (!earlier || !record) return { ...row, isMoved };
    const since = Object.entries(row.values).filter(([name, value]) => !isSame(value, earlier.values[name]));
    return { ...typeInto(rowOf(table, record, row.key), Object.fromEntries(since)), isMoved };
  });
  const records = sent.rows.flatMap(({ key, record }) => results.get(key) ?? record ?? []);
  return { ...draft, records, rows, removed: draft.removed.filter(({ key }) => !deleted.has(key)) };
}
