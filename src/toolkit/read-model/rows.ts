import { invalid } from 'shelfline/contracts';
import { scratch } from '../scratch.ts';
import type { Columns } from './columns.ts';
import { KeywordCounts } from './keyword-counts.ts';

/** A range has both ends in it. A row without the number is in no range. */
export type Filter =
  | { readonly field: string; readonly min?: number | null | undefined; readonly max?: number | null | undefined }
  | { readonly field: string; readonly group?: string; readonly anyOf: readonly string[] };

/** The stretches of rows that are worth looking at, as pairs of a start and an end. */
export type Spans = readonly number[];

const maxFilters = 30;
const excludedBit = maxFilters;

// The loops here run over every row of a catalog. They do arithmetic where an `if` would be mispredicted half the time.

/**
 * The records or the parts that a list considers. Each row has a bit for each filter that it fails, since a facet
 * is counted without its own filter, and one more bit that excludes it from all counts.
 */
export class Rows {
  readonly #columns: Columns;
  readonly #spans: Spans;
  readonly #filters: readonly Filter[];
  readonly #now: number;
  readonly #fails: Int32Array;

  constructor(columns: Columns, spans: Spans, filters: readonly Filter[], now: number) {
    if (filters.length > maxFilters) throw invalid(`A list takes ${maxFilters} filters at most`);
    this.#columns = columns;
    this.#spans = spans;
    this.#filters = filters;
    this.#now = now;
    this.#fails = scratch(Int32Array, columns.size).fill(2 ** filters.length - 1);
    for (const [at, filter] of filters.entries()) {
      if (!('anyOf' in filter)) this.#applyRange(filter.field, filter.min ?? -Infinity, filter.max ?? Infinity, at);
    }
    for (const field of new Set(filters.flatMap((filter) => ('anyOf' in filter ? filter.field : []))))
      this.#applyKeywords(field);
  }

  /** Has a 1 for each record that has a row which fails nothing. */
  passing(recordCount: number): Uint8Array {
    const [spans, fails, owners] = [this.#spans, this.#fails, this.#columns.owners.values];
    const passing = scratch(Uint8Array, recordCount);
    for (let span = 0; span < spans.length; span += 2) {
      for (let row = spans[span] as number, end = spans[span + 1] as number; row < end; row++)
        (passing[owners[row] as number] as number) |= +(fails[row] === 0);
    }
    return passing;
  }

  /** Excludes the rows of the records that have a 0. */
  keep(records: Uint8Array | undefined): this {
    if (!records) return this;
    const [spans, fails, owners] = [this.#spans, this.#fails, this.#columns.owners.values];
    for (let span = 0; span < spans.length; span += 2) {
      for (let row = spans[span] as number, end = spans[span + 1] as number; row < end; row++)
        (fails[row] as number) |= ((records[owners[row] as number] as number) ^ 1) << excludedBit;
    }
    return this;
  }

  /** The facet of a number. */
  range(field: string): { min: number | null; max: number | null } {
    const [spans, fails, values, others] = [this.#spans, this.#fails, this.#numbers(field), this.#allBut(field)];
    let min = Infinity;
    let max = -Infinity;
    for (let span = 0; span < spans.length; span += 2) {
      for (let row = spans[span] as number, end = spans[span + 1] as number; row < end; row++) {
        const value = values[row] as number;
        if (value < min && ((fails[row] as number) & others) === 0) min = value;
        if (value > max && ((fails[row] as number) & others) === 0) max = value;
      }
    }
    return min > max ? { min: null, max: null } : { min, max };
  }

  /** The facet of a boolean: how many records have it true. */
  countTrue(field: string): number {
    const [spans, fails, values, others] = [this.#spans, this.#fails, this.#numbers(field), this.#allBut(field)];
    const owners = this.#columns.owners.values;
    let count = 0;
    let counted = -1;
    for (let span = 0; span < spans.length; span += 2) {
      for (let row = spans[span] as number, end = spans[span + 1] as number; row < end; row++) {
        if (values[row] !== 1) continue;
        const distance = ((owners[row] as number) - counted) & -+(((fails[row] as number) & others) === 0);
        count += +(distance > 0);
        counted += distance;
      }
    }
    return count;
  }

  /** The facet of keywords: how many records have each. */
  count(field: string): KeywordCounts {
    const [spans, fails, owners] = [this.#spans, this.#fails, this.#columns.owners.values];
    const column = this.#columns.keywords(field);
    const { starts, entries, rows } = column.rows(this.#columns.size);
    const keyOf = column.keyOf.values;
    const counts = new Int32Array(column.spellings.length);
    const counted = scratch(Int32Array, column.keys.length).fill(-1);
    const others = scratch(Int32Array, column.spellings.length).fill(-1);
    for (const [at, filter] of this.#filters.entries()) {
      if (filter.field !== field || !('anyOf' in filter)) continue;
      for (const spelling of column.spellingsIn(filter.group)) others[spelling] = ~(1 << at);
    }

    const hasParts = this.#columns.areParts;
    for (let span = 0; span < spans.length; span += 2) {
      const end = starts[spans[span + 1] as number] as number;
      for (let entry = starts[spans[span] as number] as number; entry < end; entry++) {
        const spelling = entries[entry] as number;
        const row = rows[entry] as number;
        let gain = +(((fails[row] as number) & (others[spelling] as number)) === 0);
        if (hasParts) {
          const key = keyOf[spelling] as number;
          const distance = ((owners[row] as number) - (counted[key] as number)) & -gain;
          (counted[key] as number) += distance;
          gain = +(distance > 0);
        }
        (counts[spelling] as number) += gain;
      }
    }
    return new KeywordCounts(column, counts);
  }

  #numbers(field: string): Float64Array {
    return this.#columns.numbers(field).at(this.#now, this.#columns.size);
  }

  #allBut(field: string): number {
    const at = this.#filters.findIndex((filter) => filter.field === field);
    return at < 0 ? -1 : ~(1 << at);
  }

  #applyRange(field: string, min: number, max: number, bit: number): void {
    const [spans, fails, values] = [this.#spans, this.#fails, this.#numbers(field)];
    for (let span = 0; span < spans.length; span += 2) {
      for (let row = spans[span] as number, end = spans[span + 1] as number; row < end; row++) {
        const value = values[row] as number;
        (fails[row] as number) ^= (+(value >= min) & +(value <= max)) << bit;
      }
    }
  }

  /** One pass serves all the filters on a field. */
  #applyKeywords(field: string): void {
    const [spans, fails] = [this.#spans, this.#fails];
    const column = this.#columns.keywords(field);
    const { starts, entries, rows } = column.rows(this.#columns.size);
    const stillFails = scratch(Int32Array, column.spellings.length).fill(-1);
    for (const [at, filter] of this.#filters.entries()) {
      if (filter.field !== field || !('anyOf' in filter)) continue;
      for (const spelling of column.spellingsOf(filter.anyOf, filter.group))
        (stillFails[spelling] as number) &= ~(1 << at);
    }
    for (let span = 0; span < spans.length; span += 2) {
      const end = starts[spans[span + 1] as number] as number;
      for (let entry = starts[spans[span] as number] as number; entry < end; entry++)
        (fails[rows[entry] as number] as number) &= stillFails[entries[entry] as number] as number;
    }
  }
}
