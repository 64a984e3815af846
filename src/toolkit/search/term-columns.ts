import { GrowingArray } from '../arrays.ts';

const maxColumns = 16;

/** A term's weighted occurrences in each slot, as far as its entries have been read. */
export interface TermColumn {
  readonly counts: GrowingArray<Float32Array>;
  entriesRead: number;
  lastSlot: number;
}

/** Keeps the columns that were used last. They never go stale, since a term's entries are only ever added to. */
export class TermColumns {
  readonly #columns = new Map<string, TermColumn>();

  of(term: number, weights: readonly number[]): TermColumn {
    const key = `${term} ${weights}`;
    const column = this.#columns.get(key) ?? { counts: new GrowingArray(Float32Array), entriesRead: 0, lastSlot: 0 };
    this.#columns.delete(key);
    if (this.#columns.size === maxColumns) this.#columns.delete(this.#columns.keys().next().value ?? '');
    this.#columns.set(key, column);
    return column;
  }
}

/** Adds a column to the counts of the records among `slots`. Returns how many it is the first to count. */
export function addColumn(column: Float32Array, factor: number, slots: Uint8Array, counts: Float32Array): number {
  let records = 0;
  for (let slot = 0, { length } = slots; slot < length; slot++) {
    if (slots[slot] === 0) continue;
    const before = counts[slot] as number;
    const count = column[slot] as number;
    counts[slot] = before + count * factor;
    records += +(before === 0) & +(count > 0);
  }
  return records;
}

/** Marks the records among `slots` that a column counts. Returns 1 if there is any. */
export function markColumn(column: Float32Array, slots: Uint8Array, marks: Uint8Array): number {
  let found = 0;
  for (let slot = 0, { length } = slots; slot < length; slot++) {
    const has = +((column[slot] as number) > 0) & (slots[slot] as number);
    (marks[slot] as number) |= has;
    found |= has;
  }
  return found;
}
