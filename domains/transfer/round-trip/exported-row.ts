import { headersOf, normalHeader } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';

export const fingerprintHeader = 'row fingerprint';

/** A row that came from an export, as the file has it at the import. */
export interface ExportedRow {
  readonly number: number;
  /** Of the values that it was exported with. */
  readonly fingerprint: string;
  /** By header, the blank ones too. */
  cells(): Record<string, string>;
}

/** -1 if the file has no such column. */
export const fingerprintIndex = ({ cells, mapped }: RawRow) =>
  cells.findIndex((cell, index) => cell.trim().toLowerCase() === fingerprintHeader && !mapped?.has(index));

/** Makes a reader for the rows under this header. It gives nothing for a row without a fingerprint. */
export function exportedRows(header: RawRow): (row: RawRow) => ExportedRow | undefined {
  const at = fingerprintIndex(header);
  const columns = [...headersOf(header).map(normalHeader).entries()].filter(([index]) => index !== at);
  return ({ number, cells }) => {
    const fingerprint = cells[at]?.trim().toLowerCase();
    if (!fingerprint) return undefined;
    const byHeader = () => Object.fromEntries(columns.map(([index, name]) => [name, cells[index] ?? '']));
    return { number, fingerprint, cells: byHeader };
  };
}
