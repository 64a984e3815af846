import { type Bitset, complement, countOf, membersOf } from '../bitset.ts';
import { memoize } from '../memoize.ts';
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
  passing(without: Filter | undefined): Bitset;
  /** The records that these rows belong to. */
  ownersOf(rows: Bitset): Bitset;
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
    return this.#columns.numbers(field).extremes(this.#rowsFor(field), this.#now, this.#columns.size);
  }

  /** The facet of a boolean: how many records have it true. */
  countTrue(field: string): number {
    const rows = this.#columns.numbers(field).between(this.#rowsFor(field), 1, 1, this.#now, this.#columns.size);
    return countOf(this.#source.ownersOf(rows));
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

  #rowsFor(field: string): Bitset {
    return this.#source.passing(this.#filters.find((filter) => filter.field === field));
  }

  /** Where most rows pass, the others are counted and taken from the totals. That needs all of a record's rows on one side. */
  readonly #toCount = memoize((passing: Bitset) => {
    const { size, areParts } = this.#columns;
    const areOthers = countOf(passing) * 2 > size && !(areParts && this.#filters.length > 0);
    return { rows: membersOf(areOthers ? complement(passing, size) : passing), areOthers };
  });

  /** For each spelling, how many records have it. */
  #count(column: KeywordColumn, without?: Filter): Int32Array {
    const { rows, areOthers } = this.#toCount(this.#source.passing(without));
    const counts = this.#columns.areParts ? this.#countInParts(column, rows) : this.#countInRecords(column, rows);
    const totals = column.totals.values;
    if (areOthers)
      for (let at = 0; at < counts.length; at++) counts[at] = (totals[at] as number) - (counts[at] as number);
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
