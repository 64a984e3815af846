import type { AttachedReader } from '../attached/reader.ts';
import type { CategoryDraft, Reading } from '../drafts.ts';
import { quoted, UnreadableFile } from '../findings.ts';
import type { Columns } from '../reading/columns.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { DateEvidence } from '../reading/dates.ts';
import { addToGroup, bytesOf, type Group } from '../reading/groups.ts';
import { DecimalEvidence } from '../reading/numbers.ts';
import { exportedRows } from '../round-trip/exported-row.ts';
import { unguarded } from './plain-cells.ts';
import { withoutFooter } from './plain-footer.ts';
import type { PlainField } from './plain-headers.ts';
import { Lookalikes } from './plain-lookalikes.ts';
import { PlainRow } from './plain-row.ts';
import type { PlainReading } from './plain-values.ts';
import { dialectOf } from './shops/index.ts';

export interface PlainSurvey {
  readonly reading: PlainReading;
  readonly groups: Iterable<Group>;
  readonly categories: readonly CategoryDraft[];
  readonly slugs: ReadonlySet<string>;
  /** Whether each SKU stands on one row only. */
  readonly skus: ReadonlyMap<string, boolean>;
}

const amounts = ['price', 'compareAtPrice', 'salePrice'] as const;

/** The first reading of a plain table. Rows are one product if they share a slug, or else a name and have options. */
export async function surveyPlain(
  table: Table,
  columns: Columns<PlainField>,
  given: Reading,
  attached: AttachedReader,
): Promise<PlainSurvey> {
  const { findings, currency } = given;
  const cell = (row: RawRow, field: PlainField) => unguarded(columns.cell(row, field)).trim();
  const groups = new Map<string | number, Group>();
  const categories: CategoryDraft[] = [];
  const slugs = new Set<string>();
  const skus = new Map<string, boolean>();
  const prices = new DecimalEvidence();
  const dates = new DateEvidence();
  const lookalikes = new Lookalikes(table.header, columns);
  const dialect = dialectOf(table.header);
  const keyInDialect = await dialect?.grouping(table, columns, given);
  const anyColumns: Columns<string> = columns;
  const dateFields = ['publishedAt', 'saleStarts', 'saleEnds', ...(dialect?.dates ?? [])];
  const asExported = exportedRows(table.header);
  let countsInStock = false;

  for await (const row of withoutFooter(table, columns, findings)) {
    const code = cell(row, 'currency').toUpperCase();
    if (/^[A-Z]{3}$/.test(code) && code !== currency.code) {
      const cause = `The prices are in ${quoted(code)}, and this store's currency is ${currency.code}. Prices are never converted`;
      throw new UnreadableFile(cause, row.number, columns.headerOf('currency'));
    }
    if (columns.has('record') && row.cells.length < columns.headers.length)
      findings.warn({ row: row.number, column: null }, 'Is shorter than the header. Was the file cut off?');
    if (cell(row, 'record').toLowerCase() === 'category') {
      const errorsBefore = findings.errorCount;
      const opened = new PlainRow(row, columns, given);
      opened.checkShape();
      const category = { ...opened.category(), attached: attached.ofCategory(row), exported: asExported(row) };
      if (findings.errorCount === errorsBefore) categories.push(category);
      continue;
    }

    const slug = cell(row, 'slug').normalize().toLowerCase();
    const [name, sku] = [cell(row, 'name'), cell(row, 'sku')];
    const hasOptions = cell(row, 'options') || cell(row, 'optionValue1');
    const key = keyInDialect ? keyInDialect(row) : slug || (name && hasOptions ? `\0${name}` : row.number);
    if (key === undefined) continue;
    addToGroup(groups, key, row.number, bytesOf(row));
    if (slug) slugs.add(slug);
    if (sku) skus.set(sku, !skus.has(sku));
    for (const field of amounts) prices.see(columns.spelling(row, field));
    for (const field of dateFields) dates.see(anyColumns.cell(row, field));
    countsInStock ||= !columns.has('stock') && /^([2-9]|[1-9]\d)/.test(cell(row, 'inStock'));
    lookalikes.see(row);
  }
  lookalikes.check(findings);

  const decimal = given.decimal ?? (columns.has('record') ? prices.markOfExport(currency.decimals) : prices.mark);
  const reading = { ...given, decimal, dateOrder: dates.order, countsInStock };
  return { reading, groups: groups.values(), categories, slugs, skus };
}
