import { GrowingArray } from '../arrays.ts';

const maxColumns = 16;

/** A term's weighted occurrences in each slot, as far as its entries have been read. */
export interface TermColumn {
  readonly counts: GrowingArray<Float32Array>;
  /** A bitset of the slots whose count is above zero. */
  readonly holders: GrowingArray<Int32Array>;
  entriesRead: number;
  lastSlot: number;
}

/** Keeps the columns that were used last. They never go stale, since a term's entries are only ever added to. */
export class TermColumns {
  readonly #columns = new Map<string, TermColumn>();

  of(term: number, weights: readonly number[]): TermColumn {
    const key = `${term} ${weights}`;
    const column = this.#columns.get(key) ?? {
      counts: new GrowingArray(Float32Array),
      holders: new GrowingArray(Int32Array),
      entriesRead: 0,
      lastSlot: 0,
    };
    this.#columns.delete(key);
    if (this.#columns.size === maxColumns) this.#columns.delete(this.#columns.keys().next().value ?? '');
    this.#columns.set(key, column);
    return column;
  }
}
