import type { TransferTable } from 'shelfline/contracts';
import type { ProductFile, Reading } from '../drafts.ts';
import { plainColumns } from '../formats/plain-headers.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { exportedRows } from '../round-trip/exported-row.ts';
import { OtherTable } from './other-table.ts';

/** Parts a Shelfline export into the catalog's own rows and those of other domains, which are saved after them. */
export function splitExport(
  table: Table,
  tables: readonly TransferTable[],
  reading: Reading,
): { catalog: Table } & Pick<ProductFile, 'saveOtherRows' | 'hasOtherRows'> {
  const columns = tables.length > 0 ? plainColumns(table.header) : undefined;
  const others = tables.map((one) => new OtherTable(one, table.header, true)).filter(({ indexes }) => indexes.size > 0);
  if (!columns?.has('record') || others.length === 0) return { catalog: table };

  const byName = new Map(others.map((other) => [other.table.name.toLowerCase(), other]));
  const ownerOf = (row: RawRow) => byName.get(columns.cell(row, 'record').toLowerCase());
  const theirs = others.flatMap(({ indexes }) => [...indexes.values()]);
  const present = new Set<OtherTable | undefined>();

  async function* rowsOf(wanted: OtherTable | undefined) {
    for await (const row of table.rows()) {
      const owner = ownerOf(row);
      present.add(owner);
      if (owner !== wanted) continue;
      for (const index of owner ? [] : theirs.filter((at) => row.cells[at]?.trim())) {
        const place = { row: row.number, column: columns?.headers[index] ?? null };
        reading.findings.warn(place, 'This kind of row has no such field, so the cell is left out');
      }
      yield row;
    }
  }

  // Marked as attached, their columns are read by no format, and stay out of properties.
  const attached = new Map([...(table.header.attached ?? []), ...theirs.map((index) => [index, ''] as const)]);
  return {
    catalog: { header: { ...table.header, attached }, rows: () => rowsOf(undefined) },
    hasOtherRows: () => others.some((one) => present.has(one)),
    async saveOtherRows(count, isHeld) {
      const asExported = exportedRows(table.header);
      async function* rowsToSave(other: OtherTable) {
        for await (const row of rowsOf(other)) {
          const exported = asExported(row);
          if (exported && (await isHeld(other.table, exported))) count('unchanged');
          else yield row;
        }
      }
      for (const other of others.filter((one) => present.has(one)))
        await other.save(rowsToSave(other), reading, count, columns.indexOf('record'));
    },
  };
}
