import type { TransferTable } from 'shelfline/contracts';
import { UnreadableFile } from '../findings.ts';
import { Columns } from '../reading/columns.ts';
import type { RawRow, RowReader } from '../reading/csv.ts';
import type { Mapping } from '../reading/mapping.ts';
import { OtherTable } from '../tables/other-table.ts';
import type { TableFormat } from './table-format.ts';

const sampleRows = 30;
const maxNotes = 5;
const manyCells = 1000;

/** A row that may be a table's header. */
export interface Candidate {
  readonly rows: RowReader;
  readonly header: RawRow;
  /** The rows above it. */
  readonly titles: readonly RawRow[];
  readonly format: TableFormat | OtherTable | undefined;
  /** How many of its cells name a field of that format. */
  readonly known: number;
  /** Whether the rows under it lack its separator, as those under a note do. */
  readonly splitsAlone: boolean;
}

const widthOf = ({ cells }: RawRow) => cells.filter((cell) => cell.trim()).length;
const byFit = (a: Candidate, b: Candidate) => Number(a.splitsAlone) - Number(b.splitsAlone);

/**
 * Tries the first rows of each way of reading a file, and gives the one that names the most fields.
 * When no format recognises any, it gives the likeliest header, so that its columns can be mapped.
 */
export async function findTable(
  readers: readonly RowReader[],
  formats: readonly TableFormat[],
  mapping: Mapping,
  others: readonly TransferTable[],
): Promise<Candidate | undefined> {
  const found: Candidate[] = [];
  for (const rows of readers) {
    // A long description falls into thousands of cells at the wrong separator, and trying them as headers takes seconds.
    const isData = ({ number, cells }: RawRow) =>
      cells.length > manyCells && found.some(({ format, header }) => format && header.number < number);
    const sample = (await firstRows(rows)).filter((row) => !isData(row));
    found.push(...candidatesIn(sample, rows, formats, mapping, others));
  }
  const recognised = found.filter(({ format }) => format).sort((a, b) => byFit(a, b) || b.known - a.known);
  const wide = found.filter(({ titles }) => titles.every((title) => widthOf(title) < 3));
  const byWords = wide.filter(({ header }) => !header.cells.some((cell) => /^\s*[\d.,]+\s*$/.test(cell)));
  byWords.sort((a, b) => byFit(a, b) || widthOf(b.header) - widthOf(a.header));
  return recognised[0] ?? byWords[0] ?? found[0];
}

function candidatesIn(
  sample: readonly RawRow[],
  rows: RowReader,
  formats: readonly TableFormat[],
  mapping: Mapping,
  others: readonly TransferTable[],
): Candidate[] {
  const candidates: Candidate[] = [];
  for (const [index, row] of sample.entries()) {
    const titles = sample.slice(0, index);
    // What stands above a header is narrower than it, or is a label and its value, or one of a few notes.
    const notes = titles.filter((title) => widthOf(title) >= Math.max(widthOf(row), 3)).length;
    if (notes > maxNotes) continue;
    const header = mapping.applyTo(row);
    const other = others.map((table) => new OtherTable(table, header)).find(({ isClaimed }) => isClaimed);
    const own = other ? undefined : formats.find((candidate) => candidate.recognises(header));
    const format = other ?? own;
    const known = own ? new Columns(header, own.headers(header)).knownCount : (other?.indexes.size ?? 0);
    const isSure = known >= Math.max(2, widthOf(row) / 2) && candidates.every((above) => above.known < 2);
    const isChance = known < 2 && titles.some((title) => widthOf(title) >= widthOf(row));
    if (isChance || (notes > 0 && !isSure)) continue;

    const below = sample.slice(index + 1);
    const unsplit = below.filter(({ cells }) => cells.length === 1).length;
    const splitsAlone = row.cells.length > 1 && unsplit > below.length / 2;
    candidates.push({ rows, header, titles, format, known, splitsAlone });
  }
  return candidates;
}

async function firstRows(rows: RowReader): Promise<RawRow[]> {
  const sample: RawRow[] = [];
  try {
    for await (const row of rows()) if (sample.push(row) === sampleRows) break;
  } catch (error) {
    // A fault in a row is met again, and reported, if this is the right way to read the file.
    if (!(error instanceof UnreadableFile) || error.place.row === null) throw error;
  }
  return sample;
}
