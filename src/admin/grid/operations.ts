import type { Operation } from '../api/operations.ts';
import { documentOf } from '../forms/values.ts';
import type { Draft, Row } from './draft.ts';
import type { Table } from './table.ts';

/** A record by its id, or by the local id that it has in the batch that makes it. */
export type Parent = { readonly type: string } & ({ readonly id: string } | { readonly lid: string });

export interface RowWrite {
  readonly table: Table;
  readonly row: Row;
  readonly operation: Operation;
}

/** What saves a draft. Only the fields that were typed in are sent, and a position only for a row that is out of place. */
export function writesOf(table: Table, { records, rows, removed }: Draft, parent: Parent): RowWrite[] {
  const { description, fields, link, position } = table;
  const versions = new Map(records.map(({ id, attributes }) => [id, attributes.updatedAt]));
  const guard = (id: string) => ({ meta: { ifMatch: versions.get(id) } });
  const idOf = (row: Row) => row.record?.id ?? row.key;
  const deleted = new Set(removed.map(idOf));
  const writes = removed.map((row): RowWrite => {
    const ref = { type: description.type, id: idOf(row) };
    return { table, row, operation: { op: 'remove', ref, ...guard(ref.id) } };
  });

  // The server takes the operations in turn, so each position counts in the order that the earlier ones have left.
  const order = records.map(({ id }) => id).filter((id) => !deleted.has(id));
  function place(row: Row, previous: Row | undefined): number | undefined {
    const from = row.record ? order.indexOf(idOf(row)) : order.length;
    order.splice(from, 1);
    const to = previous ? order.indexOf(idOf(previous)) + 1 : 0;
    order.splice(to, 0, idOf(row));
    return to === from ? undefined : to;
  }

  for (const [index, row] of rows.entries()) {
    const { record, before } = row;
    const to = position && (row.isMoved || !record) ? place(row, rows[index - 1]) : undefined;
    const moved = position && to !== undefined && !(position.name in before) ? { [position.name]: to } : {};
    const sent = fields.filter(({ name, creatable }) => name in moved || (record ? name in before : creatable));
    if (record && sent.length === 0) continue;
    const { data } = documentOf(description, sent, { ...row.values, ...moved }, record?.id);
    const relationships = { ...data.relationships, ...(link && { [link.name]: { data: parent } }) };
    const operation: Operation = record
      ? { op: 'update', data, ...guard(record.id) }
      : { op: 'add', data: { ...data, relationships } };
    writes.push({ table, row, operation });
  }
  return writes;
}
