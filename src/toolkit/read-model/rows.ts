import { scratch } from '../scratch.ts';
import type { Columns, KeywordColumn } from './columns.ts';
import { KeywordCounts } from './keyword-counts.ts';

/** A range has both ends in it. A row without the number is in no range, and is neither true nor false. */
export type Filter =
  | { readonly field: string; readonly min?: number | null | undefined; readonly max?: number | null | undefined }
  | { readonly field: string; readonly is: boolean }
  | { readonly field: string; readonly group?: string; readonly anyOf: readonly string[] };

/** The filter for a time in milliseconds that is after `time`, or with false is not. Undefined asks for none. */
export function laterThan(field: string, time: string, is: boolean | undefined): Filter[] {
  if (is === undefined) return [];
  return [is ? { field, min: Date.parse(time) + 1 } : { field, max: Date.parse(time) }];
}

/** Finds the rows from which facets are counted. */
export interface RowSource {
  /** Those that pass every filter, or all but one. */
  passing(without?: Filter): Int32Array;
  /** All the other rows, if they are the fewer and no record has rows on both sides. */
  fewerOthers(without?: Filter): Int32Array | undefined;
}

/** The facets of the records or the parts that a list considers. A facet is counted without its own filter. */
export class Rows {
  readonly #columns: Columns;
  readonly #filters: readonly Filter[];
  readonly #source: RowSource;
  readonly #now: number;

  constructor(columns: Columns, filters: readonly Filter[], source: RowSource, now: number) {
    this.#columns = columns;
    this.#filters = filters;
    this.#source = source;
    this.#now = now;
  }

  /** The facet of a number. */
  range(field: string): { min: number | null; max: number | null } {
    const { rows, values } = this.#numbers(field);
    let min = Infinity;
    let max = -Infinity;
    for (let at = 0, { length } = rows; at < length; at++) {
      const value = values[rows[at] as number] as number;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    return min > max ? { min: null, max: null } : { min, max };
  }

  /** The facet of a boolean: how many records have it true. */
  countTrue(field: string): number {
    const { rows, values } = this.#numbers(field);
    const owners = this.#columns.owners.values;
    let count = 0;
    let counted = -1;
    for (let at = 0, { length } = rows; at < length; at++) {
      const row = rows[at] as number;
      if (values[row] !== 1) continue;
      count += +(owners[row] !== counted);
      counted = owners[row] as number;
    }
    return count;
  }

  /** The facet of keywords: how many records have each. */
  count(field: string): KeywordCounts {
    const column = this.#columns.keywords(field);
    const counts = this.#count(column);
    for (const filter of this.#filters) {
      if (filter.field !== field || !('anyOf' in filter)) continue;
      const unfiltered = this.#count(column, filter);
      for (const spelling of column.spellingsIn(filter.group)) counts[spelling] = unfiltered[spelling] as number;
    }
    return new KeywordCounts(column, counts);
  }

  #numbers(field: string): { rows: Int32Array; values: Float64Array } {
    return {
      rows: this.#source.passing(this.#filters.find((filter) => filter.field === field)),
      values: this.#columns.numbers(field).at(this.#now, this.#columns.size),
    };
  }

  /** For each spelling, how many records have it. */
  #count(column: KeywordColumn, without?: Filter): Int32Array {
    const others = this.#source.fewerOthers(without);
    const rows = others ?? this.#source.passing(without);
    const counts = this.#columns.areParts ? this.#countInParts(column, rows) : this.#countInRecords(column, rows);
    const totals = column.totals.values;
    if (others) for (let at = 0; at < counts.length; at++) counts[at] = (totals[at] as number) - (counts[at] as number);
    return counts;
  }

  #countInRecords(column: KeywordColumn, rows: Int32Array): Int32Array {
    const counts = new Int32Array(column.spellings.length);
    const { starts, entries } = column.rows(this.#columns.size);
    for (let at = 0, { length } = rows; at < length; at++) {
      const row = rows[at] as number;
      for (let entry = starts[row] as number, end = starts[row + 1] as number; entry < end; entry++)
        (counts[entries[entry] as number] as number)++;
    }
    return counts;
  }

  #countInParts(column: KeywordColumn, rows: Int32Array): Int32Array {
    const counts = new Int32Array(column.spellings.length);
    const { starts, entries } = column.rows(this.#columns.size);
    const owners = this.#columns.owners.values;
    const keyOf = column.keyOf.values;
    const lastOwners = scratch(Int32Array, column.keys.length).fill(-1);
    for (let at = 0, { length } = rows; at < length; at++) {
      const row = rows[at] as number;
      const owner = owners[row] as number;
      for (let entry = starts[row] as number, end = starts[row + 1] as number; entry < end; entry++) {
        const spelling = entries[entry] as number;
        const key = keyOf[spelling] as number;
        (counts[spelling] as number) += +(lastOwners[key] !== owner);
        lastOwners[key] = owner;
      }
    }
    return counts;
  }
}
