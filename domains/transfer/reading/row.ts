import { problemWith } from 'shelfline';
import type { z } from 'zod';
import type { Leftovers, Reading } from '../drafts.ts';
import { type Findings, type Place, quoted } from '../findings.ts';
import { booleanOf } from './booleans.ts';
import type { Columns } from './columns.ts';
import type { RawRow } from './csv.ts';
import { canMean } from './currency-signs.ts';
import { checkHtml } from './html.ts';
import { limits } from './limits.ts';
import { bareNumber, type DecimalMark, type Parsed, parseAmount, parseWholeNumber } from './numbers.ts';
import { asOneLine } from './one-line.ts';

const footer = /^((grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal|razem|toplam|итого):?$|^```/i;
const shortened = /^\d([.,]\d+)?E\+\d\d$/i;
const oneLineLimits = new Set<z.ZodType>([
  limits.name,
  limits.brand,
  limits.tags,
  limits.optionName,
  limits.optionValue,
]);

/** The row's first text, if that is a word for totals or the end of a Markdown block. */
export function footerLabel({ cells }: RawRow): string | undefined {
  const first = cells.find((cell) => cell.trim())?.trim() ?? '';
  return footer.test(first) ? first : undefined;
}

/** Reports a row that is wider than its header, or holds a NUL. */
export function checkCells({ number, cells }: RawRow, headers: readonly string[], findings: Findings): void {
  if (cells.length > headers.length && cells.slice(headers.length).some((cell) => cell.trim())) {
    const counts = `${cells.length} cells, but the header has ${headers.length}`;
    findings.error(
      { row: number, column: null },
      `Has ${counts}. A cell that holds the separator must stand in quotes`,
    );
  }
  const index = cells.findIndex((cell) => cell.includes('\0'));
  if (index >= 0) findings.error({ row: number, column: headers[index] ?? null }, 'Must not hold a NUL character');
}

/** The number that a cell was parsed to. One that must be rounded is an error, unless the import allows rounding. */
export function valueAt<Value>(
  place: Place,
  text: string,
  parsed: Parsed<Value>,
  schema: z.ZodType,
  { findings, round }: Reading,
): Value | undefined {
  if ('value' in parsed) return parsed.value;
  const { problem, rounded } = parsed;
  if (rounded === undefined || problemWith(rounded, schema)) findings.error(place, problem);
  else if (!round) findings.error(place, `${problem}. Allow rounding (--round) to read it as ${rounded}`);
  else {
    findings.warn(place, 'The number is rounded', `${quoted(text)} is read as ${rounded}`);
    return rounded;
  }
  return undefined;
}

/**
 * One row, read field by field. Readers give undefined when the file lacks the column and null for a blank cell,
 * and report a bad value at its cell. Whatever no reader takes is left over, so nothing can be dropped by oversight.
 */
export class Row<Field extends string> {
  readonly number: number;
  readonly columns: Columns<Field>;
  readonly reading: Reading;
  readonly #raw: RawRow;
  readonly #taken = new Set<number | undefined>();

  constructor(raw: RawRow, columns: Columns<Field>, reading: Reading) {
    this.number = raw.number;
    this.columns = columns;
    this.reading = reading;
    this.#raw = raw;
    for (const index of columns.attached) this.#taken.add(index);
  }

  /** Reports the faults that a row can have whatever its format. */
  checkShape(): void {
    const { findings } = this.reading;
    checkCells(this.#raw, this.columns.headers, findings);
    const label = footerLabel(this.#raw);
    if (label) {
      findings.warn(
        { row: this.number, column: null },
        'It is read as a product. Delete the row if it is none',
        `${quoted(label)} looks like a footer`,
      );
    }
  }

  place(field: Field): Place {
    return { row: this.number, column: this.columns.headerOf(field) };
  }

  error(field: Field, message: string): undefined {
    this.reading.findings.error(this.place(field), message);
  }

  warn(field: Field, message: string, particulars?: string): void {
    this.reading.findings.warn(this.place(field), message, particulars);
  }

  /** The cell's text, which stays left over. */
  peek(field: Field): string {
    return this.columns.cell(this.#raw, field);
  }

  take(field: Field): string | null | undefined {
    if (!this.columns.has(field)) return undefined;
    this.#taken.add(this.columns.indexOf(field));
    return this.peek(field) || null;
  }

  /** Leaves a cell over after all, because its field could not hold all that it says. */
  putBack(field: Field): void {
    this.#taken.delete(this.columns.indexOf(field));
  }

  /** Gives the value to use, which for a name, a brand, tags or an option is cleaned of control characters. */
  check<Value>(field: Field, schema: z.ZodType, given: Value): Value {
    const value = oneLineLimits.has(schema) ? (this.#inOneLine(field, given) as Value) : given;
    const isCode = schema === limits.sku || schema === limits.barcode;
    if (isCode && typeof value === 'string' && shortened.test(value)) {
      this.warn(
        field,
        'A spreadsheet has shortened this code, and its digits are lost. Format the column as text',
        quoted(value),
      );
    }
    const problem = problemWith(value, schema);
    if (problem) this.error(field, problem);
    else if (schema === limits.description && typeof value === 'string')
      checkHtml(value, this.place(field), this.reading);
    return value;
  }

  text(field: Field, schema: z.ZodType, clean = (text: string) => text): string | null | undefined {
    const text = this.take(field);
    if (!text) return text;
    const trimmed = clean(text).trim();
    const cleaned = oneLineLimits.has(schema) ? this.#line(field, trimmed) : trimmed;
    return cleaned ? this.check(field, schema, cleaned) : null;
  }

  /** `prepare` turns the shop's own markup into HTML. */
  html(field: Field, prepare?: (text: string) => string): string | null | undefined {
    return this.text(field, limits.description, prepare);
  }

  /** Reads one of a few words, in any case. Where `true` is one, so are its translations. */
  choice<Value>(field: Field, words: Readonly<Record<string, Value>>): Value | null | undefined {
    const text = this.take(field);
    if (!text) return text === undefined ? undefined : null;
    const spelled = text
      .toLowerCase()
      .replace(/^−/, '-')
      .replace(/(?<=^-?\d)[.,]0+$/, '');
    const word = Object.hasOwn(words, spelled) ? spelled : String(booleanOf(spelled));
    if (Object.hasOwn(words, word)) return words[word];
    return this.error(field, `${quoted(text)} is not one of: ${Object.keys(words).join(', ')}`);
  }

  amount(field: Field): string | null | undefined {
    const { currency } = this.reading;
    const foreign = bareNumber(this.peek(field)).signs.find((sign) => !canMean(sign, currency.code));
    if (foreign) {
      this.warn(
        field,
        `The amount is taken as ${currency.code}, the store's currency, and is not converted`,
        `Is in ${foreign}`,
      );
    }
    return this.#number(field, limits.price, (text, mark) => parseAmount(text, mark, currency));
  }

  stock(field: Field): number | null | undefined {
    return this.#number(field, limits.stock, parseWholeNumber);
  }

  valueAt<Value>(place: Place, text: string, parsed: Parsed<Value>, schema: z.ZodType): Value | undefined {
    return valueAt(place, text, parsed, schema, this.reading);
  }

  categoryPath(field: Field, names: readonly string[]): string[] {
    const path = names.map((name) => this.#line(field, name.trim()));
    if (!path.includes('')) return this.check(field, limits.categoryPath, path);
    this.error(field, `${quoted(path.join(' > '))} has a level with no name`);
    return path;
  }

  /** Adds the option that two cells spell. A blank value adds none. */
  addOption(
    options: Record<string, string>,
    name: string | null | undefined,
    valueField: Field,
    clean?: (text: string) => string,
  ): void {
    const value = this.text(valueField, limits.optionValue, clean);
    if (!value) return;
    if (!name) this.error(valueField, `${quoted(value)} is the value of an option that has no name`);
    else if (Object.hasOwn(options, name)) this.error(valueField, `The option ${quoted(name)} is given twice`);
    else options[name] = value;
  }

  leftovers(): Leftovers {
    const leftovers = new Map<string, string>();
    this.columns.headers.forEach((column, index) => {
      const text = this.#raw.cells[index]?.trim();
      if (!text || this.#taken.has(index)) return;
      leftovers.set(column, text);
      // Most cells are far below the limit, and not worth a parse.
      const problem = text.length > 1000 && problemWith(text, limits.property);
      if (problem) this.reading.findings.error({ row: this.number, column }, problem);
    });
    return leftovers;
  }

  #line(field: Field, text: string): string {
    return asOneLine(text, this.place(field), this.reading.findings);
  }

  #inOneLine(field: Field, value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.#inOneLine(field, item)).filter(Boolean);
    return typeof value === 'string' ? this.#line(field, value) : value;
  }

  #number<Value>(
    field: Field,
    schema: z.ZodType,
    parse: (text: string, mark: DecimalMark | undefined) => Parsed<Value>,
  ): Value | null | undefined {
    const text = this.take(field);
    if (!text) return text === undefined ? undefined : null;
    const mark = this.#raw.numeric?.has(this.columns.indexOf(field) ?? -1) ? '.' : this.reading.decimal;
    const value = this.valueAt(this.place(field), text, parse(bareNumber(text).number || text, mark), schema);
    return value === undefined ? undefined : this.check(field, schema, value);
  }
}
