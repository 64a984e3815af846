import { invalid } from 'shelfline/contracts';
import { scratch, withScratch } from '../scratch.ts';
import type { Columns } from './columns.ts';
import type { Filter } from './rows.ts';

const maxFilters = 30;

// These loops run over every row of a catalog. They write each row and then move on only if it passes, since an `if`
// would be mispredicted half the time. `kept` may be the same array as `rows`.

function keepInRange(rows: Int32Array, kept: Int32Array, values: Float64Array, min: number, max: number): Int32Array {
  let count = 0;
  for (let at = 0, { length } = rows; at < length; at++) {
    const row = rows[at] as number;
    const value = values[row] as number;
    kept[count] = row;
    count += +(value >= min) & +(value <= max);
  }
  return kept.subarray(0, count);
}

function keepMarked(rows: Int32Array, kept: Int32Array, marks: Uint8Array): Int32Array {
  let count = 0;
  for (let at = 0, { length } = rows; at < length; at++) {
    const row = rows[at] as number;
    kept[count] = row;
    count += marks[row] as number;
  }
  return kept.subarray(0, count);
}

/** Applies filters one after another, each to the rows that those before it have left. */
export class Sieve {
  readonly #columns: Columns;
  readonly #filters: readonly Filter[];
  readonly #now: number;
  /** The rows that reach each filter. */
  readonly #stages: Int32Array[] = [];
  readonly #passing: Int32Array;

  constructor(columns: Columns, rows: Int32Array, filters: readonly Filter[], now: number) {
    if (filters.length > maxFilters) throw invalid(`A list takes ${maxFilters} filters at most`);
    this.#columns = columns;
    this.#filters = filters;
    this.#now = now;
    this.#passing = filters.reduce((left: Int32Array, filter) => {
      this.#stages.push(left);
      return this.#apply(filter, left, scratch(Int32Array, left.length));
    }, rows);
  }

  /** The rows that pass every filter, or all but one. */
  passing(without?: Filter): Int32Array {
    const at = without ? this.#filters.indexOf(without) : -1;
    const rows = this.#stages[at];
    if (!rows || rows.length === (this.#stages[at + 1] ?? this.#passing).length) return this.#passing;
    const kept = scratch(Int32Array, rows.length);
    return this.#filters
      .slice(at + 1)
      .reduce((left: Int32Array, filter) => withScratch(() => this.#apply(filter, left, kept)), rows);
  }

  #apply(filter: Filter, rows: Int32Array, kept: Int32Array): Int32Array {
    const columns = this.#columns;
    if ('anyOf' in filter)
      return keepMarked(rows, kept, columns.keywords(filter.field).having(columns.size, filter.anyOf, filter.group));
    const { min, max } = 'is' in filter ? { min: Number(filter.is), max: Number(filter.is) } : filter;
    const values = columns.numbers(filter.field).at(this.#now, columns.size);
    return keepInRange(rows, kept, values, min ?? -Infinity, max ?? Infinity);
  }
}
