import type { RawRow } from './csv.ts';

/** Each field's headers. `#` stands for a number: with `Option# Name`, `Option2 Name` is the field `optionName2`. */
export type HeaderTable = Readonly<Record<string, readonly string[]>>;

const maxHeaderLength = 500;

/** Headers match in any case, with or without accents, and with any kind of space or apostrophe. */
export const normalHeader = (header: string) =>
  header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|\p{Cf}|¿/gu, '')
    .replaceAll('ı', 'i')
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ')
    .replace(' ?', '?')
    .trim();

const isNumbered = (headers: readonly string[]) => headers.some((header) => header.includes('#'));

/** The fields that a column can be mapped to. Those with a number take any, and are listed with the first three. */
export function fieldsOf(tables: readonly HeaderTable[]): string[] {
  const fields = tables.flatMap((table) => Object.entries(table));
  return [
    ...new Set(fields.flatMap(([field, headers]) => (isNumbered(headers) ? [1, 2, 3].map((n) => field + n) : field))),
  ];
}

/** The table's field with this name, in any case and with or without spaces. */
export function fieldNamed(name: string, table: HeaderTable): string | undefined {
  const [, word, number = ''] = /^(\D+)([1-9]\d*)?$/.exec(name.toLowerCase().replace(/[\s_-]/g, '')) ?? [];
  const found = Object.entries(table).find(([field]) => field.toLowerCase() === word);
  return found && isNumbered(found[1]) === (number !== '') ? found[0] + number : undefined;
}

const lookUps = new WeakMap<HeaderTable, ReadonlyMap<string, string>>();

function fieldUnder(header: string, table: HeaderTable): string | undefined {
  const fields =
    lookUps.get(table) ??
    new Map(Object.entries(table).flatMap(([field, headers]) => headers.map((name) => [normalHeader(name), field])));
  lookUps.set(table, fields);
  const normal = normalHeader(header);
  const field = fields.get(normal.replace(/\d+/, '#'));
  return field && field + (/\d+/.exec(normal)?.[0] ?? '');
}

/** The headers as the file spells them, but never blank or repeated, since they can become the names of properties. */
export function headersOf({ cells }: RawRow): string[] {
  const turns = new Map<string, number>();
  return cells.map((cell, index) => {
    const header = cell.replaceAll('\0', '').trim().slice(0, maxHeaderLength).toWellFormed() || `Column ${index + 1}`;
    const turn = (turns.get(header) ?? 0) + 1;
    turns.set(header, turn);
    return turn === 1 && header !== '__proto__' ? header : `${header} (${turn})`;
  });
}

/** Says where each field stands in a file. */
export class Columns<Field extends string> {
  readonly headers: readonly string[];
  /** The numbers in the numbered headers, in order. */
  readonly numbers: readonly number[];
  /** The headers that are no field's. */
  readonly unknown: readonly string[];
  /** The indexes of the columns of attached fields. */
  readonly attached: readonly number[];
  readonly #indexes = new Map<string, number>();

  constructor(header: RawRow, table: HeaderTable) {
    this.headers = headersOf(header);
    this.attached = [...(header.attached?.keys() ?? [])];
    const claim = (field: string | undefined, index: number) => {
      if (field && !this.#indexes.has(field)) this.#indexes.set(field, index);
    };
    for (const [index, name] of header.mapped ?? []) claim(fieldNamed(name, table), index);
    for (const [index, name] of this.headers.entries()) {
      if (!header.mapped?.has(index) && !header.attached?.has(index)) claim(fieldUnder(name, table), index);
    }

    const numbers = [...this.#indexes.keys()].flatMap((field) => /\d+$/.exec(field)?.map(Number) ?? []);
    const known = new Set([...this.#indexes.values(), ...this.attached]);
    this.numbers = [...new Set(numbers)].sort((a, b) => a - b);
    this.unknown = this.headers.filter((_, index) => !known.has(index) && header.cells[index]?.trim());
  }

  get knownCount(): number {
    return this.#indexes.size;
  }

  /** Whether every column with a header is a field's. */
  get allKnown(): boolean {
    return this.unknown.length === 0;
  }

  has(field: Field): boolean {
    return this.#indexes.has(field);
  }

  indexOf(field: Field): number | undefined {
    return this.#indexes.get(field);
  }

  headerOf(field: Field): string | null {
    const index = this.#indexes.get(field);
    return index === undefined ? null : (this.headers[index] ?? null);
  }

  /** The cell as evidence of the file's decimal mark, which a workbook's numbers are not. */
  spelling(row: RawRow, field: Field): string {
    return row.numeric?.has(this.#indexes.get(field) ?? -1) ? '' : this.cell(row, field);
  }

  cell({ cells }: RawRow, field: Field): string {
    const index = this.#indexes.get(field);
    return index === undefined ? '' : (cells[index]?.trim() ?? '');
  }
}
