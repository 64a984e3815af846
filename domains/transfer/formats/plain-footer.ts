import { type Findings, quoted } from '../findings.ts';
import type { Columns } from '../reading/columns.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { bareNumber } from '../reading/numbers.ts';
import { footerLabel } from '../reading/row.ts';
import type { PlainField } from './plain-headers.ts';

/** These can be numbers, yet only a product has them. */
const ofProducts = ['sku', 'barcode', 'slug', 'status'] as const;

/** The label of a row that holds nothing else but figures. */
function labelOfTotals(row: RawRow, columns: Columns<PlainField>): string | undefined {
  const label = footerLabel(row);
  // Rows that share a slug are one product's, so the last of them cannot be told from totals.
  if (!label || columns.cell(row, 'slug') === label.toLowerCase()) return undefined;
  const figures = row.cells.filter((cell) => cell.trim()).slice(1);
  const isProduct =
    ofProducts.some((field) => !['', label].includes(columns.cell(row, field))) ||
    figures.some((cell) => !/^[-\d.,]*$/.test(bareNumber(cell).number));
  return isProduct ? undefined : label;
}

/** Leaves out the totals that close a table, with a warning. Anywhere else such a row may be a product. */
export async function* withoutFooter(
  table: Table,
  columns: Columns<PlainField>,
  findings: Findings,
): AsyncGenerator<RawRow> {
  const closing: { row: RawRow; label: string }[] = [];
  let hasBody = false;
  for await (const row of table.rows()) {
    const label = hasBody && labelOfTotals(row, columns);
    if (label) closing.push({ row, label });
    else {
      for (const earlier of closing.splice(0)) yield earlier.row;
      yield row;
      hasBody = true;
    }
  }
  for (const { row, label } of closing) {
    findings.warn(
      { row: row.number, column: null },
      'It is left out. If it is a product, move it further up',
      `${quoted(label)} looks like a footer`,
    );
  }
}
