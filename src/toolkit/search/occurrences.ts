import { type Bitset, emptySet, intersection, union } from '../bitset.ts';
import { scratch } from '../scratch.ts';

/** Where one word of a query occurs, in any of its forms. Common terms are only added up for the records that are ranked. */
export class Occurrences {
  /** The records that hold it, whether or not the reader may see them. */
  holders: Bitset;
  readonly size: number;
  readonly #columns: { readonly counts: Float32Array; readonly factor: number }[] = [];
  #counts: Float32Array | undefined;

  constructor(size: number) {
    this.holders = emptySet(size);
    this.size = size;
  }

  /** The weighted occurrences in each slot, of the terms that have no column. */
  get counts(): Float32Array {
    this.#counts ??= scratch(Float32Array, this.size);
    return this.#counts;
  }

  among(slots: Bitset): Bitset {
    return intersection(slots, this.holders);
  }

  addColumn(counts: Float32Array, holders: Bitset, factor: number): void {
    this.holders = union(this.holders, holders);
    this.#columns.push({ counts, factor });
  }

  /** Adds this word's BM25 score to that of each of these slots. */
  score(slots: Int32Array, weight: number, scores: Float64Array): void {
    const sources = this.#counts ? [{ counts: this.#counts, factor: 1 }, ...this.#columns] : this.#columns;
    if (sources.length === 0) return;
    const sums = scratch(Float32Array, slots.length);
    for (const { counts, factor } of sources)
      for (let at = 0; at < sums.length; at++) (sums[at] as number) += (counts[slots[at] as number] as number) * factor;
    for (let at = 0; at < sums.length; at++) {
      const count = sums[at] as number;
      // Whole numbers hide the order in which occurrences were added up, which differs from one process to the next.
      (scores[slots[at] as number] as number) += ((1e3 * weight * count) / (count + 2)) | 0;
    }
  }
}
