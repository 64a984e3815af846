import { foldedKey } from '../text.ts';
import type { Columns } from './columns.ts';
import { KeywordCounts } from './keyword-counts.ts';

/** A range has both ends in it. A row without the number is in no range. */
export type Filter =
  | { readonly field: string; readonly min?: number | null | undefined; readonly max?: number | null | undefined }
  | { readonly field: string; readonly group?: string; readonly anyOf: readonly string[] };

const maxFilters = 255;

/**
 * The records or the parts that a list considers. A facet is counted without its own filter, so a row that fails
 * just one filter is kept, with that filter's number. A row that fails none has 0.
 */
export class Rows {
  readonly #columns: Columns;
  readonly #now: number;
  readonly #filters: readonly Filter[];
  readonly failed: Uint8Array;
  list: Int32Array;

  constructor(columns: Columns, list: Int32Array, filters: readonly Filter[], now: number) {
    if (filters.length > maxFilters) throw new RangeError('A list has too many filters');
    this.#columns = columns;
    this.#now = now;
    this.#filters = filters;
    this.failed = new Uint8Array(columns.size);
    this.list = list;
    for (const [at, filter] of filters.entries()) {
      if ('anyOf' in filter) this.#applyKeywords(filter.field, filter.anyOf, filter.group, at + 1);
      else this.#applyRange(filter.field, filter.min ?? -Infinity, filter.max ?? Infinity, at + 1);
    }
  }

  /** Has a 1 for each record that has a row which fails no filter. */
  passing(recordCount: number): Uint8Array {
    const { list, failed } = this;
    const owners = this.#columns.owners.values;
    const passing = new Uint8Array(recordCount);
    for (let at = 0; at < list.length; at++) {
      const row = list[at] as number;
      if (failed[row] === 0) passing[owners[row] as number] = 1;
    }
    return passing;
  }

  /** Drops the rows of the records that have a 0. */
  keep(records: Uint8Array): void {
    const { list } = this;
    const owners = this.#columns.owners.values;
    let kept = 0;
    for (let at = 0; at < list.length; at++) {
      const row = list[at] as number;
      list[kept] = row;
      kept += records[owners[row] as number] as number;
    }
    this.list = list.subarray(0, kept);
  }

  /** The facet of a number: its range, and how many records have one above 0, which for a boolean means true. */
  summarize(field: string): { min: number | null; max: number | null; count: number } {
    const { list, failed } = this;
    const values = this.#columns.numbers(field).at(this.#now, this.#columns.size);
    const owners = this.#columns.owners.values;
    const own = this.#filters.findIndex((filter) => filter.field === field) + 1;
    let min = Infinity;
    let max = -Infinity;
    let count = 0;
    let counted = -1;
    for (let at = 0; at < list.length; at++) {
      const row = list[at] as number;
      const fault = failed[row];
      if (fault !== 0 && fault !== own) continue;
      const value = values[row] as number;
      if (value < min) min = value;
      if (value > max) max = value;
      if (value > 0 && owners[row] !== counted) {
        counted = owners[row] as number;
        count++;
      }
    }
    return min > max ? { min: null, max: null, count } : { min, max, count };
  }

  /** The facet of keywords: how many records have each. */
  count(field: string): KeywordCounts {
    const { list, failed } = this;
    const column = this.#columns.keywords(field);
    const { starts, entries } = column.rows(this.#columns.size);
    const owners = this.#columns.owners.values;
    const keyOf = column.keyOf.values;
    const own = this.#ownFilters(field);
    const counts = new Int32Array(column.spellings.length);
    const lastOwner = new Int32Array(column.keys.length).fill(-1);
    for (let at = 0; at < list.length; at++) {
      const row = list[at] as number;
      const fault = failed[row];
      const owner = owners[row] as number;
      for (let entry = starts[row] as number, end = starts[row + 1] as number; entry < end; entry++) {
        const spelling = entries[entry] as number;
        const key = keyOf[spelling] as number;
        if (lastOwner[key] === owner || (fault !== 0 && fault !== own[key])) continue;
        lastOwner[key] = owner;
        (counts[spelling] as number)++;
      }
    }
    return new KeywordCounts(column, counts);
  }

  /** For each key of a field, the number of the filter on its group, or 0. */
  #ownFilters(field: string): Uint8Array {
    const { keys } = this.#columns.keywords(field);
    const own = new Uint8Array(keys.length);
    for (const [at, filter] of this.#filters.entries()) {
      if (filter.field !== field || !('anyOf' in filter)) continue;
      const group = foldedKey(filter.group ?? '');
      for (let key = 0; key < keys.length; key++) if (keys[key]?.group === group) own[key] = at + 1;
    }
    return own;
  }

  #applyRange(field: string, min: number, max: number, number: number): void {
    const { list, failed } = this;
    const values = this.#columns.numbers(field).at(this.#now, this.#columns.size);
    let kept = 0;
    for (let at = 0; at < list.length; at++) {
      const row = list[at] as number;
      const value = values[row] as number;
      if (!(value >= min && value <= max)) {
        if (failed[row] !== 0) continue;
        failed[row] = number;
      }
      list[kept++] = row;
    }
    this.list = list.subarray(0, kept);
  }

  #applyKeywords(field: string, anyOf: readonly string[], group: string | undefined, number: number): void {
    const { list, failed } = this;
    const column = this.#columns.keywords(field);
    const { starts, entries } = column.rows(this.#columns.size);
    const wanted = column.mark(anyOf, group);
    let kept = 0;
    for (let at = 0; at < list.length; at++) {
      const row = list[at] as number;
      let holds = 0;
      for (let entry = starts[row] as number, end = starts[row + 1] as number; entry < end; entry++)
        holds |= wanted[entries[entry] as number] as number;
      if (holds === 0) {
        if (failed[row] !== 0) continue;
        failed[row] = number;
      }
      list[kept++] = row;
    }
    this.list = list.subarray(0, kept);
  }
}
