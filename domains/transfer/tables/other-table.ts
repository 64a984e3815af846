import { Failure, type TableReport, type TableRow, type TransferTable } from 'shelfline/contracts';
import type { Reading } from '../drafts.ts';
import { type Place, UnreadableFile } from '../findings.ts';
import { unguarded } from '../formats/plain-cells.ts';
import { headersOf, normalHeader } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { checkHtml } from '../reading/html.ts';
import { checkCells } from '../reading/row.ts';
import { fingerprintIndex } from '../round-trip/exported-row.ts';

const rowsPerBatch = 500;

export const exportedHeader = (table: TransferTable, column: string) => `${table.name}.${column}`;

/** Another domain's table, as it stands in one file. */
export class OtherTable {
  readonly table: TransferTable;
  /** Where each of its columns stands. */
  readonly indexes = new Map<string, number>();
  readonly #header: RawRow;

  constructor(table: TransferTable, header: RawRow, inExport = false) {
    this.table = table;
    this.#header = header;
    const names = header.cells.map((cell, index) => normalHeader(header.mapped?.get(index) ?? cell));
    for (const column of table.columns) {
      const name = normalHeader(inExport ? exportedHeader(table, column) : column);
      const index = [...(header.mapped?.keys() ?? [])].find((at) => names[at] === name) ?? names.indexOf(name);
      if (index >= 0) this.indexes.set(column, index);
    }
  }

  get isClaimed(): boolean {
    return this.indexes.size > 0 && this.table.claims([...this.indexes.keys()]);
  }

  /** Hands the rows to their domain. Cells in other columns than its own and those `ignored` get a warning. */
  async save(rows: AsyncIterable<RawRow>, reading: Reading, count: TableReport['count'], ignored?: number) {
    const { findings } = reading;
    const headers = headersOf(this.#header);
    const known = new Set([ignored, fingerprintIndex(this.#header), ...this.indexes.values()]);
    const at = (row: number | null, column: string | null): Place => ({
      row,
      column: headers[this.indexes.get(column ?? '') ?? -1] ?? null,
    });
    const report: TableReport = {
      count,
      error: (row, column, message) => findings.error(at(row, column), message),
      warn: (row, column, message, particulars) => findings.warn(at(row, column), message, particulars),
      checkHtml(row, column, html) {
        const errorsBefore = findings.errorCount;
        checkHtml(html, at(row, column), reading);
        return findings.errorCount === errorsBefore;
      },
    };

    let done = 0;
    const batch: TableRow[] = [];
    const flush = async () => {
      done += batch.length;
      await this.table.save(batch.splice(0), report).catch((error: unknown) => {
        const [problem] = error instanceof Failure && /invalid|conflict/.test(error.kind) ? error.problems : [];
        if (!problem) throw error;
        const [row, column] = problem.path ?? [];
        const place = typeof row === 'number' ? at(row, String(column)) : at(null, null);
        throw new UnreadableFile(problem.message, place.row, place.column);
      });
      if (ignored === undefined) reading.onProducts(done, null);
    };

    for await (const row of rows) {
      const errorsBefore = findings.errorCount;
      checkCells(row, headers, findings);
      if (findings.errorCount > errorsBefore) continue;
      for (const [index, column] of headers.entries()) {
        if (!known.has(index) && row.cells[index]?.trim())
          findings.warn({ row: row.number, column }, 'This kind of row has no such field, so the cell is left out');
      }
      const cells = [...this.indexes].map(([name, index]) => [name, unguarded(row.cells[index] ?? '').trim()]);
      if (batch.push({ number: row.number, cells: Object.fromEntries(cells) }) === rowsPerBatch) await flush();
    }
    if (batch.length > 0) await flush();
  }
}
