import type { ByteSource, TransferTable } from 'shelfline/contracts';
import type { AttachedSchema } from '../attached/schema.ts';
import { adviceOn } from '../attached/stand-ins.ts';
import type { CategoryFile, OtherFile, ProductFile, Reading } from '../drafts.ts';
import { quoted, UnreadableFile, wholeFile } from '../findings.ts';
import { inspect } from '../reading/bytes.ts';
import { Columns, fieldNamed, fieldsOf, type HeaderTable, headersOf } from '../reading/columns.ts';
import { csvReaders, type RowReader } from '../reading/csv.ts';
import { detectEncoding } from '../reading/encoding.ts';
import { Mapping } from '../reading/mapping.ts';
import { decode, linesOf, type Text } from '../reading/text.ts';
import { splitExport } from '../tables/in-export.ts';
import { OtherTable } from '../tables/other-table.ts';
import { type XmlText, xmlTextOf } from '../wxr/xml-text.ts';
import { isCategoryList, openCategoryList, unquoted } from './category-list.ts';
import { type Candidate, findTable } from './find-table.ts';
import { plain } from './plain.ts';
import { shopify } from './shopify.ts';
import { openProductFile, type TableFormat } from './table-format.ts';
import { woocommerce } from './woocommerce.ts';

const tableFormats = [plain, shopify, woocommerce];
const sampleLines = 200;

interface Opening extends Reading {
  readonly encoding?: string | undefined;
  readonly map?: readonly string[] | undefined;
  readonly maxBytes: number;
  readonly schema: AttachedSchema;
  /** The shop's, with its own language first. */
  readonly locales: readonly string[];
  readonly tables: readonly TransferTable[];
}

function isBuiltIn(name: string): boolean {
  const header = { number: 1, cells: [name] };
  const knows = (table: HeaderTable) => fieldNamed(name, table) || new Columns(header, table).knownCount > 0;
  return !name.includes('.') && tableFormats.some((format) => knows(format.headers(header)));
}

/** A text file, or one sheet of a workbook, and what its first lines show. */
interface Page {
  readonly text: Text;
  readonly lines: readonly string[];
  readonly table: Candidate | undefined;
}

interface BlogFile {
  readonly format: 'wordpress';
  readonly xml: XmlText;
}

/** Works out the format from the first lines. */
export async function openFile(
  source: ByteSource,
  reading: Opening,
): Promise<ProductFile | CategoryFile | OtherFile | BlogFile> {
  const mapping = new Mapping(reading.map ?? [], reading.schema, isBuiltIn);
  const { isZip, isWxr, size } = await inspect(source, reading.maxBytes);
  if (isWxr) {
    if (reading.map?.length)
      throw new UnreadableFile('This is a WordPress export, which has no columns to give fields to (--map)');
    return { format: 'wordpress', xml: await xmlTextOf(source, reading.findings, reading.encoding) };
  }
  const page = isZip ? await bestSheet(source, size, mapping, reading) : await textPage(source, mapping, reading);
  if (!page || page.lines.length === 0) throw new UnreadableFile('The file is empty');

  const { text, lines, table } = page;
  if (!table?.format && isCategoryList(lines)) {
    if (reading.map?.length)
      throw new UnreadableFile('This is a category list, which has no columns to give fields to (--map)');
    return openCategoryList(text, reading.findings);
  }
  for (const { number, cells } of table?.format ? table.titles : []) {
    const title = cells.join(' ').trim();
    if (/^sep=/i.test(title)) continue;
    reading.findings.warn({ row: number, column: null }, 'It stands above the header, and is left out', quoted(title));
  }
  const format = table?.format;
  return table && format instanceof OtherTable
    ? openOther(format, table, mapping, reading)
    : openTable(table, format instanceof OtherTable ? undefined : format, lines, mapping, reading);
}

function openOther(other: OtherTable, { header, rows }: Candidate, mapping: Mapping, reading: Opening): OtherFile {
  const { name, columns } = other.table;
  const known = new Set(other.indexes.values());
  const unknownColumns = headersOf(header).filter((_, index) => !known.has(index) && header.cells[index]?.trim());
  reading.findings.columns = { unknownColumns, fields: [...columns] };
  mapping.check(header, [], columns);
  return { format: 'other', table: name, saveOtherRows: (count) => other.save(rows(header), reading, count) };
}

function openTable(
  found: Candidate | undefined,
  format: TableFormat | undefined,
  lines: readonly string[],
  mapping: Mapping,
  reading: Opening,
): ProductFile {
  const { findings, schema } = reading;
  const whole = found && { header: found.header, rows: () => found.rows(found.header) };
  const { catalog, saveOtherRows, hasOtherRows } = (whole && splitExport(whole, reading.tables, reading)) ?? {};
  const header = catalog?.header ?? { number: 1, cells: lines.slice(0, 1) };
  const tables = (format ? [format] : tableFormats).map((one) => one.headers(header));
  const [unknown = [], ...others] = tables.map((headers) => new Columns(header, headers).unknown);
  const unknownColumns = unknown.filter((name) => others.every((names) => names.includes(name)));
  findings.columns = { unknownColumns, fields: [...fieldsOf(tables), ...schema.headers] };
  mapping.check(header, tables);
  const known = [reading.currency.code, ...reading.locales, ...schema.valuesOf()];
  for (const [index, column] of headersOf(header).entries()) {
    const advice = !header.mapped?.has(index) && unknownColumns.includes(column) && adviceOn(column, known);
    if (advice) findings.warn({ row: header.number, column }, advice);
  }
  if (!catalog || !format) throw new UnreadableFile(unrecognised(unknownColumns), header.number);
  return { ...openProductFile(format, catalog, reading, schema), saveOtherRows, hasOtherRows };
}

function unrecognised(headers: readonly string[]): string {
  const shown = headers.slice(0, 60).map(quoted).join(', ') + (headers.length > 60 ? ' and more' : '');
  return (
    'This is not a WooCommerce export, a Shopify export, a table with a column of names, or a category list. ' +
    (shown && `These headers match no field: ${shown}. `) +
    'Give columns their fields (--map "Header=field", such as --map "Artikel=name")'
  );
}

async function textPage(source: ByteSource, mapping: Mapping, { findings, encoding, tables }: Opening): Promise<Page> {
  const text = decode(source, await detectEncoding(source, findings, encoding));
  const lines = await sample(text);
  const readers = csvReaders(text, lines[0]);
  return { text, lines: lines.map(unquoted), table: await findTable(readers, tableFormats, mapping, tables) };
}

/** The sheet whose header names the most fields, or the first of several such. */
async function bestSheet(
  source: ByteSource,
  size: number,
  mapping: Mapping,
  { findings, maxBytes, tables }: Opening,
): Promise<Page | undefined> {
  const { openArchive, sheetsOf } = await import('../reading/workbook/open-workbook.ts');
  const pages: (Page & { name: string })[] = [];
  for (const { name, rows } of await sheetsOf(await openArchive(source, size, maxBytes), findings)) {
    const text = asText(rows);
    const lines = (await sample(text)).map(unquoted);
    if (lines.length > 0)
      pages.push({ name, text, lines, table: await findTable([rows], tableFormats, mapping, tables) });
  }
  const [best, ...others] = pages.sort((a, b) => (b.table?.known ?? 0) - (a.table?.known ?? 0));
  if (best && others.length > 0) {
    const names = others.map(({ name }) => quoted(name)).join(', ');
    findings.warn(wholeFile, `Only the sheet ${quoted(best.name)} is read, and not ${names}`);
  }
  return best;
}

/** A line for each row, since a sheet can hold a category list too. */
const asText = (rows: RowReader): Text =>
  async function* () {
    let last = 1;
    for await (const { number, cells } of rows()) {
      yield '\n'.repeat(Math.min(number - last, 2 ** 20)) +
        cells
          .join('\t')
          .replace(/[\r\n]+/g, ' ')
          .slice(0, 100_000);
      last = number;
    }
  };

async function sample(text: Text): Promise<string[]> {
  const lines: string[] = [];
  for await (const line of linesOf(text)) {
    if (/[^\s,;]/.test(line)) lines.push(line.trimStart().slice(0, 2000));
    if (lines.length === sampleLines) break;
  }
  return lines;
}
