import type { FieldDescription } from 'shelfline/contracts';
import { readDecimal } from '../fields/decimals.ts';
import { fromText } from '../forms/values.ts';
import { type Row, rowOf, typeInto } from './draft.ts';
import { type Option, optionIn, withOption } from './options.ts';
import type { Table } from './table.ts';

/** A column on the screen. The field that holds the options is spread over one for each. */
export interface Column {
  readonly key: string;
  readonly field: FieldDescription;
  readonly isOption: boolean;
  read(row: Row): unknown;
  write(row: Row, value: unknown): Row;
}

export const columnOf = (field: FieldDescription): Column => ({
  key: field.name,
  field,
  isOption: false,
  read: (row) => row.values[field.name],
  write: (row, value) => typeInto(row, { [field.name]: value }),
});

export function columnsOf(table: Table, options: readonly Option[]): Column[] {
  return table.columns.flatMap((field): Column[] =>
    field !== table.options
      ? [columnOf(field)]
      : options.map(({ name }) => ({
          key: `${field.name}/${name}`,
          field: { ...field, label: name, widget: 'string', nullable: false, suggestions: undefined },
          isOption: true,
          read: (row) => optionIn(table, row, name),
          write: (row, value) => withOption(table, row, name, String(value)),
        })),
  );
}

export const isInput = ({ editable, creatable }: FieldDescription, { record }: Row) => (record ? editable : creatable);

/** Gives the rows below one the value that it has in a column. */
export function fillDown(rows: readonly Row[], from: number, column: Column): Row[] {
  const value = rows[from] && column.read(rows[from]);
  return rows.map((row, index) => (index > from && isInput(column.field, row) ? column.write(row, value) : row));
}

/** Cells as a spreadsheet copies them: tabs between them, and quotes round one that holds a tab or a line break. */
export function readCells(text: string): string[][] {
  const lines: string[][] = [[]];
  const cells = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g;
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, '\n').replace(/\n$/, '').matchAll(cells)) {
    lines.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain ?? '').trim());
    if (!end) break;
    if (end === '\n') lines.push([]);
  }
  return lines;
}

/** Text that cannot be read stays as it is, to be refused at its cell. */
function readCell(field: FieldDescription, text: string): unknown {
  if (field.widget === 'checkbox') return /^(true|yes|y|x|1|да|истина)$/i.test(text);
  if (text === '') return field.nullable ? null : '';
  const decimal = readDecimal(text, field.integer ? 0 : field.decimals);
  if (field.widget === 'money') return decimal ?? text;
  if (field.widget === 'number') return decimal === undefined ? text : Number(decimal);
  return fromText(field, text);
}

/** Writes cells into `columns` from a row down, and adds rows for those that reach past the last. */
export function paste(table: Table, rows: readonly Row[], from: number, columns: readonly Column[], cells: string[][]) {
  const pasted = cells.map((line, offset) => {
    let row = rows[from + offset] ?? rowOf(table);
    for (const [at, text] of line.entries()) {
      const column = columns[at];
      if (column && isInput(column.field, row)) row = column.write(row, readCell(column.field, text));
    }
    return row;
  });
  return rows.toSpliced(from, pasted.length, ...pasted);
}
