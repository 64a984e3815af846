import { problemWith } from 'shelfline';
import type { AttachedCell, AttachedDraft, Reading } from '../drafts.ts';
import type { Place } from '../findings.ts';
import { unguarded, unguardedFormula } from '../formats/plain-cells.ts';
import { Columns, type HeaderTable, headersOf } from '../reading/columns.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { DateEvidence } from '../reading/dates.ts';
import { checkHtml } from '../reading/html.ts';
import { limits } from '../reading/limits.ts';
import { DecimalEvidence } from '../reading/numbers.ts';
import { asOneLine } from '../reading/one-line.ts';
import { currencyOf, readCell, readMoney, type Spelling } from './cells.ts';
import type { Field, Owner } from './fields.ts';
import { KindEvidence } from './kind-evidence.ts';
import { withWholeSales } from './sales.ts';
import type { AttachedSchema, Wanted } from './schema.ts';
import { limitOf } from './stand-ins.ts';

/** A value that a row names by itself, as WooCommerce's attributes do. */
export interface NamedValue {
  readonly place: Place;
  readonly name: string;
  readonly items: readonly string[];
}

interface Column {
  readonly index: number;
  readonly header: string;
  readonly field: Field;
  readonly spelling: Spelling;
}

/** Reads the columns of attached fields, in the same way for every format. */
export class AttachedReader {
  readonly #schema: AttachedSchema;
  readonly #reading: Reading;
  readonly #unguarded: (cell: string) => string;
  readonly #columns: Column[] = [];
  /** The columns, such as `name (de)`, that serve both products and categories. */
  readonly #shared = new Set<number>();

  constructor(schema: AttachedSchema, reading: Reading, isPlain: boolean) {
    this.#schema = schema;
    this.#reading = reading;
    this.#unguarded = isPlain ? unguarded : unguardedFormula;
  }

  /** Those beside the store's own. */
  get currencies(): string[] {
    return this.#schema.valuesOf('currency');
  }

  /** Creates the fields that columns ask for, and gives the header without the columns that got none. */
  async survey({ header, rows }: Table, headers: HeaderTable): Promise<RawRow> {
    if (!header.attached?.size) return header;
    const { findings, timeZone, decimal } = this.#reading;
    const own = new Columns<string>(header, headers);
    const [prices, amounts] = [new DecimalEvidence(), new DecimalEvidence()];
    const columns = [...header.attached].flatMap(([index, name]) => {
      const wanted = this.#schema.wantedBy(name);
      if (!wanted) return [];
      return {
        index,
        wanted,
        kinds: new KindEvidence(wanted.isList),
        isMoney: this.#schema.fieldFor(wanted)?.kind === 'money',
        numbers: new DecimalEvidence(),
        dates: new DateEvidence(),
      };
    });
    columns.sort((a, b) => Number(a.wanted.isStandIn ?? false) - Number(b.wanted.isStandIn ?? false));
    const unsure = columns.filter(({ wanted }) =>
      /^(number|money|date)$/.test(this.#schema.fieldFor(wanted)?.kind ?? 'number'),
    );
    for await (const row of unsure.length > 0 ? rows() : []) {
      prices.see(own.spelling(row, own.has('price') ? 'price' : 'regularPrice'));
      for (const { index, kinds, isMoney, numbers, dates } of unsure) {
        const text = this.#text(row, index);
        if (!isMoney) kinds.see(text);
        if (!text || text.length > 100) continue;
        if (!row.numeric?.has(index)) numbers.see(text.replace(/^-/, ''));
        if (!isMoney) dates.see(text);
        else if (!row.numeric?.has(index)) amounts.see(text);
      }
    }

    const attached = new Map(header.attached);
    const isExport = own.has('record');
    for (const { index, wanted, kinds, isMoney, numbers, dates } of columns) {
      const place = { row: header.number, column: headersOf(header)[index] ?? '' };
      const isNew = !this.#schema.fieldFor(wanted);
      if (isNew && kinds.isEmpty) continue;
      if (isNew && !wanted.isStandIn) await this.#schema.define(wanted, kinds, place, findings);
      const field = this.#schema.fieldFor(wanted);
      // Exports and metafields have points, unless a spreadsheet has saved them again.
      const hasPoints = isExport || (isMoney ? own.has('handle') : /metafield/i.test(place.column));
      const decimals = field && isMoney ? currencyOf(field, this.#reading).decimals : 3;
      const ofFile = prices.mark ?? (isMoney ? amounts.mark : undefined);
      const mark = decimal ?? numbers.mark ?? (hasPoints ? numbers.markOfExport(decimals) : undefined) ?? ofFile;
      const spelling = { decimal: mark, dateOrder: dates.order, timeZone, isExport };
      if (!field) attached.delete(index);
      else if (field.writable) this.#columns.push({ index, header: place.column, field, spelling });
      else findings.warn(place, 'This field cannot be written, so the column is left out');
    }
    for (const column of this.#columns.filter(({ field }) => field.owner === 'products' && field.standsFor)) {
      const field = this.#schema.fieldFor({ owner: 'categories', header: column.field.header });
      if (
        field?.writable &&
        !this.#columns.some((other) => other.field.owner === 'categories' && other.field.name === field.name)
      ) {
        this.#columns.push({ ...column, field });
        this.#shared.add(column.index);
      }
    }
    return { ...header, attached };
  }

  /** Creates a product field for each name that has none. */
  async defineNamed(values: AsyncIterable<NamedValue>): Promise<void> {
    const found = new Map<string, { wanted: Wanted; place: Place; kinds: KindEvidence }>();
    for await (const { place, name, items } of values) {
      const wanted = this.#wantedBy(name);
      if (!wanted || this.#schema.fieldFor(wanted)) continue;
      const entry = found.get(wanted.header) ?? { wanted, place, kinds: new KindEvidence() };
      found.set(wanted.header, entry);
      entry.kinds.see(items.join(', '), items);
    }
    for (const { wanted, place, kinds } of found.values()) {
      if (!kinds.isEmpty) await this.#schema.define(wanted, kinds, place, this.#reading.findings);
    }
  }

  /** A product's value may stand on any of its rows. */
  ofProduct(rows: readonly RawRow[], named: readonly NamedValue[] = []): AttachedDraft | undefined {
    if (this.#columns.length === 0 && named.length === 0) return undefined;
    const product = new Map<string, AttachedCell>();
    for (const { place, name, items } of named) {
      const wanted = this.#wantedBy(name);
      const field = wanted && this.#schema.fieldFor(wanted);
      const spelling = {
        decimal: '.',
        dateOrder: undefined,
        timeZone: this.#reading.timeZone,
        isExport: false,
        items,
      } as const;
      for (const cell of field ? this.#cell(items.join(', '), field, spelling, place) : [])
        product.set(cell.name, cell);
    }
    for (const column of this.#columns.filter(({ field }) => field.owner === 'products')) {
      const filled = rows.filter((row) => this.#text(row, column.index));
      const [first = rows[0], ...others] = filled;
      if (!first || (filled.length === 0 && product.has(column.field.name))) continue;
      for (const cell of this.#read(first, column)) product.set(cell.name, cell);
      for (const row of others.filter((other) => this.#text(other, column.index) !== this.#text(first, column.index)))
        this.#reading.findings.error(
          { row: row.number, column: column.header },
          `Differs from row ${first.number}, which is the same product`,
        );
    }
    for (const row of rows) this.#refuse(row, ['categories'], 'Only a category has this field');
    return {
      product: [...product.values()],
      variants: new Map(
        rows.map((row) => [row.number, withWholeSales(this.#ofRow(row, 'variants'), this.#reading.findings)]),
      ),
    };
  }

  ofCategory(row: RawRow): AttachedCell[] {
    this.#refuse(row, ['products', 'variants'], 'A category has no field for this cell');
    return this.#ofRow(row, 'categories');
  }

  #wantedBy(name: string): Wanted | undefined {
    const words =
      name
        .normalize()
        .toLowerCase()
        .replace(/^pa_/, '')
        .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
    return this.#schema.member('products', words.join('_'), name);
  }

  #refuse(row: RawRow, owners: readonly Owner[], message: string): void {
    for (const { field, index, header } of this.#columns) {
      if (owners.includes(field.owner) && !this.#shared.has(index) && this.#text(row, index))
        this.#reading.findings.error({ row: row.number, column: header }, message);
    }
  }

  #ofRow(row: RawRow, owner: Owner): AttachedCell[] {
    return this.#columns.flatMap((column) => (column.field.owner === owner ? this.#read(row, column) : []));
  }

  #text(row: RawRow, index: number): string {
    return this.#unguarded(row.cells[index] ?? '').trim();
  }

  #read(row: RawRow, { index, header, field, spelling }: Column): AttachedCell[] {
    const own = row.numeric?.has(index) ? { ...spelling, decimal: '.' as const } : spelling;
    const text = this.#text(row, index);
    // An export keeps the white space at the edges of a description.
    const isExact = text && spelling.isExport && field.standsFor?.field === 'description';
    return this.#cell(isExact ? this.#unguarded(row.cells[index] ?? '') : text, field, own, {
      row: row.number,
      column: header,
    });
  }

  /** Gives no cell for a bad value, which it reports. */
  #cell(text: string, field: Field, spelling: Spelling, place: Place): AttachedCell[] {
    const value = text ? this.#value(text, field, spelling, place) : null;
    return value === undefined ? [] : [{ place, name: field.name, standsFor: field.standsFor, value }];
  }

  #value(cell: string, field: Field, spelling: Spelling, place: Place): unknown {
    const { findings } = this.#reading;
    if (field.kind === 'money') return readMoney(cell, field, spelling, place, this.#reading);
    const limit = limitOf(field.standsFor?.field);
    const text = limit === limits.name ? asOneLine(cell, place, findings) : cell;
    const problem = limit && problemWith(text, limit);
    const parsed = problem ? { problem } : readCell(text, field, spelling);
    if ('problem' in parsed) return findings.error(place, parsed.problem);
    if (field.kind === 'html') checkHtml(text, place, this.#reading);
    return limit ? limit.parse(text) : parsed.value;
  }
}
