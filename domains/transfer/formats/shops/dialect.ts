import type { CategoryPath, ImageDraft, Reading, VariantFields } from '../../drafts.ts';
import { quoted } from '../../findings.ts';
import type { Columns, HeaderTable } from '../../reading/columns.ts';
import type { RawRow, Table } from '../../reading/csv.ts';
import { bareNumber, parseAmount } from '../../reading/numbers.ts';

/** A shop whose export is a plain table but for some headers, and for the way that its rows make a product. */
export interface Dialect {
  recognises(has: (header: string) => boolean): boolean;
  /** They take the place of a field's usual headers, or add a field that only `translate` reads. */
  readonly headers: HeaderTable;
  /** Fields whose dates show whether the day or the month comes first. */
  readonly dates?: readonly string[];
  /** Gives a function that is asked of each row in turn. Rows with one key are one product, and one with none is left out. */
  grouping(table: Table, columns: Columns<string>, reading: Reading): Promise<(row: RawRow) => Key | undefined>;
  /** Rewrites one product's rows in the plain table's words, and gives those that are a product or a variant. */
  translate(rows: readonly [ShopRow, ...ShopRow[]]): readonly ShopRow[];
}

export type Key = string | number;

/** A row that a dialect rewrites. Its cells keep their places, so a fault is reported where the user will find it. */
export class ShopRow implements RawRow {
  readonly number: number;
  readonly cells: string[];
  readonly numeric: Set<number>;
  /** A `parent` is no variant itself. The product cells of a `child` are left over where they differ from its parent's. */
  role?: 'parent' | 'child';
  // What the row says in a way that no cell of a plain table can.
  variant: VariantFields = {};
  images?: ImageDraft[] | undefined;
  categories?: CategoryPath[] | undefined;
  readonly #columns: Columns<string>;
  readonly #reading: Reading;

  constructor(raw: RawRow, columns: Columns<string>, reading: Reading) {
    this.number = raw.number;
    this.cells = [...raw.cells];
    this.numeric = new Set(raw.numeric);
    this.#columns = columns;
    this.#reading = reading;
  }

  has(field: string): boolean {
    return this.#columns.has(field);
  }

  get(field: string): string {
    return this.#columns.cell(this, field);
  }

  /** Does nothing if the file lacks the column. */
  set(field: string, text: string, hasPoint = false): void {
    const index = this.#columns.indexOf(field);
    if (index === undefined) return;
    while (this.cells.length < index) this.cells.push('');
    this.cells[index] = text;
    if (hasPoint) this.numeric.add(index);
    else this.numeric.delete(index);
  }

  /** Empties the cell, so that it is not left over. */
  take(field: string): string {
    const text = this.get(field);
    this.set(field, '');
    return text;
  }

  /** Fills blank cells from another row. */
  inherit(from: ShopRow, ...fields: string[]): void {
    for (const field of fields) if (!this.get(field)) this.set(field, from.get(field), from.#isNumeric(field));
  }

  /** The amount that a cell holds, or a part of it. It can be negative. */
  amount(field: string, text = this.get(field)): number {
    if (!text) return 0;
    const { number } = bareNumber(text);
    const mark = this.#isNumeric(field) ? '.' : this.#reading.decimal;
    const parsed = parseAmount(number.replace(/^-/, '') || text, mark, this.#reading.currency);
    if ('value' in parsed) return Number(parsed.value) * (number.startsWith('-') ? -1 : 1);
    this.error(field, parsed.problem);
    return 0;
  }

  setAmount(field: string, amount: number): void {
    this.set(field, amount.toFixed(this.#reading.currency.decimals), true);
  }

  error(field: string, message: string): void {
    this.#reading.findings.error({ row: this.number, column: this.#columns.headerOf(field) }, message);
  }

  warn(field: string, message: string): void {
    this.#reading.findings.warn({ row: this.number, column: this.#columns.headerOf(field) }, message);
  }

  /** Makes a slug of the last part of a page's address. */
  keepSlug(): void {
    const last = this.get('slug').split('/').findLast(Boolean) ?? '';
    this.set('slug', last.replace(/\.html?$/i, '').replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-'));
  }

  /** Reads paths written as `Home/Pots\/Pans`. */
  splitCategories(field: string, separator: RegExp): void {
    if (!this.has(field)) return;
    const paths = this.take(field).split(separator);
    this.categories = paths.map(slashedPath).filter((path) => path.length > 0);
  }

  /** Takes the options from pairs of a name and a value. A blank value adds none. */
  setOptions(field: string, pairs: readonly (readonly [name: string, value: string])[]): void {
    const given = pairs.filter(([, value]) => value);
    for (const [name, value] of given)
      if (!name) this.error(field, `${quoted(value)} is the value of an option that has no name`);
    this.variant = { ...this.variant, options: Object.fromEntries(given.filter(([name]) => name)) };
  }

  #isNumeric(field: string): boolean {
    return this.numeric.has(this.#columns.indexOf(field) ?? -1);
  }
}

export const slashedPath = (text: string) =>
  text.split(/(?<!\\)\//).flatMap((name) => name.replaceAll('\\/', '/').trim() || []);

/** Keys rows by the last one above them, or themselves, that starts a product. */
export function byRowAbove(starts: (row: RawRow) => boolean): (row: RawRow) => Key {
  let start: number | undefined;
  return (row) => {
    if (starts(row)) start = row.number;
    return start ?? row.number;
  };
}
