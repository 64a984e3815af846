import { UnreadableFile } from '../findings.ts';
import { maxRowLength, type Text } from './text.ts';

export interface RawRow {
  /** As a spreadsheet numbers it: empty rows count, and line breaks inside a cell do not. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The cells that a workbook holds as numbers. They have a point, whatever the decimal mark of its text. */
  readonly numeric?: ReadonlySet<number>;
  /** In a header: the fields that the user gave to columns. */
  readonly mapped?: ReadonlyMap<number, string>;
  /** In a header: the columns of attached fields, with the name that each goes by. No format reads them. */
  readonly attached?: ReadonlyMap<number, string>;
}

/** Rows under a header, however they were saved. Each call of `rows` starts again, and leaves out the empty ones. */
export interface Table {
  readonly header: RawRow;
  rows(): AsyncIterable<RawRow>;
}

/** Gives the rows that are not empty: those under the header, or without one all. */
export type RowReader = (header?: RawRow) => AsyncIterable<RawRow>;

const separators = [',', ';', '\t', '|'];
const [quote, lineFeed, carriageReturn] = [0x22, 0x0a, 0x0d];

const causes = {
  unclosed: 'The file ends inside a quoted cell. It was cut off, or a closing quote is missing',
  tooLong: 'This row is longer than 16 million characters. A closing quote may be missing',
  stray: 'A quote is out of place. A cell that holds quotes must stand in quotes, with its own doubled',
};

/** V8's slices keep the whole text that they were cut from alive, so remembering a SKU would hold on to the file. */
export const copied = (slice: string) => (slice.length < 13 ? slice : ` ${slice}`.slice(1));

/** `="007"` is how exporters keep a spreadsheet from dropping zeros. */
const literal = (cell: string) => (cell.startsWith('="') ? cell.replace(/^="([^"]*)"$/, '$1') : cell);

/**
 * Adds the cells of the row at `start` to `cells`, and returns where the next row starts, or why it cannot.
 * Closing quotes are read strictly: leniency lets one missing quote swallow the rows after it without a word.
 */
function readRow(text: string, start: number, cells: string[], separator: number): number | 'unclosed' | 'stray' {
  const endsCell = (code: number) => code === separator || code === lineFeed || code === carriageReturn;
  for (let from = start, end = start; ; from = ++end) {
    if (text.charCodeAt(from) === quote) {
      let doubled = false;
      for (end = text.indexOf('"', from + 1); end >= 0 && text.charCodeAt(end + 1) === quote; doubled = true) {
        end = text.indexOf('"', end + 2);
      }
      if (end < 0) return 'unclosed';
      const inside = text.slice(from + 1, end++);
      if (end < text.length && !endsCell(text.charCodeAt(end))) return 'stray';
      cells.push(copied(doubled ? literal(inside.replaceAll('""', '"')) : inside));
    } else {
      while (end < text.length && !endsCell(text.charCodeAt(end))) end++;
      const cell = text.slice(from, end);
      if (cell.startsWith(' ') && cell.trimStart().startsWith('"')) return 'stray';
      cells.push(copied(literal(cell)));
    }
    if (text.charCodeAt(end) !== separator) return end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
}

/** A title above the header is not written by the rules of CSV, so it is taken as it stands. */
function readTitle(text: string, start: number, cells: string[]): number {
  const [line = ''] = /^[^\r\n]*(\r\n?|\n)?/.exec(text.slice(start)) ?? [];
  cells.splice(0, cells.length, line.trim());
  return start + line.length;
}

// An import reads a file at least twice, and a general CSV library took several times as long for each reading.
async function* rowsOf(text: Text, separator: string, header?: RawRow): AsyncGenerator<RawRow> {
  let rest = '';
  let number = 1;

  function* completeRows(isLast: boolean): Generator<RawRow> {
    let start = 0;
    while (start < rest.length) {
      const cells: string[] = [];
      let end = readRow(rest, start, cells, separator.charCodeAt(0));
      if (end === 'stray' && (!header || number <= header.number)) end = readTitle(rest, start, cells);
      const mayGoOn = !isLast && (end === 'unclosed' || (end !== 'stray' && end >= rest.length));
      if (mayGoOn && rest.length - start <= maxRowLength) break;
      if (mayGoOn || typeof end === 'string') {
        const cause = !mayGoOn && typeof end === 'string' ? end : 'tooLong';
        throw new UnreadableFile(causes[cause], number, header?.cells[cells.length]?.trim() ?? null);
      }
      if (number > (header?.number ?? 0) && cells.some((cell) => cell.trim())) yield { number, cells };
      number++;
      start = end;
    }
    rest = rest.slice(start);
  }

  for await (const piece of text()) {
    rest += piece;
    yield* completeRows(false);
  }
  yield* completeRows(true);
}

/** The ways to split the text into cells: the one that a `sep=` line names, or else each of the usual ones. */
export function csvReaders(text: Text, firstLine = ''): RowReader[] {
  const named = /^"?sep=(.)/i.exec(firstLine)?.[1];
  return (named ? [named] : separators).map((separator) => (header) => rowsOf(text, separator, header));
}
