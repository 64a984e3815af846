import { GrowingArray } from '../arrays.ts';

const pageBits = 14;
const pageMask = (1 << pageBits) - 1;
const largestBlock = 128;
/**
 * An entry has the distance from the slot before in its high bits, and the occurrence in these. A negative entry only
 * names a slot, as `~slot`: a term's first, or one that is too far from the one before.
 */
const occurrenceBits = 17;
export const occurrenceMask = (1 << occurrenceBits) - 1;
const maxDistance = 2 ** (31 - occurrenceBits) - 1;

/** The slot that an entry is in, given that of the entry before. */
export const slotAfter = (slot: number, entry: number): number =>
  entry < 0 ? ~entry : slot + (entry >>> occurrenceBits);

// The numbers that are kept for each term.
const [first, next, blockEnd, entryCount, lastSlot, stride] = [0, 1, 2, 3, 4, 5];

const blockSizeAfter = (entries: number) => Math.min(entries + 4, largestBlock);

const copied = new GrowingArray(Int32Array);

/**
 * Where each term occurs, in four bytes an occurrence. A term's entries lie in a chain of ever larger blocks, each of
 * which ends in the address of the next.
 */
export class Postings {
  readonly #pages: Int32Array[] = [];
  readonly #terms = new GrowingArray(Int32Array);
  #free = 0;

  /** Terms are numbered from 0, in the order in which they first come. */
  add(term: number, slot: number, occurrence: number): void {
    const at = term * stride;
    if (at === this.#terms.length) {
      const start = this.#allocate(4);
      for (const value of [start, start, start + 3, 0, ~maxDistance]) this.#terms.push(value);
    }
    const terms = this.#terms.values;
    let distance = slot - (terms[at + lastSlot] as number);
    if (distance < 0 || distance > maxDistance) {
      this.#append(terms, at, ~slot);
      distance = 0;
    }
    this.#append(terms, at, (distance << occurrenceBits) | occurrence);
    terms[at + lastSlot] = slot;
  }

  lengthOf(term: number): number {
    return this.#terms.values[term * stride + entryCount] as number;
  }

  /** The entries of these terms, one term after another, less the first `skipped` of each. The next call overwrites them. */
  read(terms: readonly number[], skipped = 0): Int32Array {
    let count = 0;
    for (const term of terms) {
      const length = this.lengthOf(term);
      if (length === skipped) continue;
      copied.padTo(count + length - skipped, 0);
      const entries = copied.values;
      for (let passed = 0, address = this.#terms.values[term * stride + first] as number; passed < length; ) {
        const page = this.#pages[address >>> pageBits] as Int32Array;
        const start = address & pageMask;
        const stop = start + Math.min(blockSizeAfter(passed) - 1, length - passed);
        for (let at = start + Math.max(0, skipped - passed); at < stop; at++) entries[count++] = page[at] as number;
        passed += stop - start;
        address = page[stop] as number;
      }
    }
    return copied.values.subarray(0, count);
  }

  #append(terms: Int32Array, at: number, entry: number): void {
    let address = terms[at + next] as number;
    if (address === terms[at + blockEnd]) {
      const size = blockSizeAfter(terms[at + entryCount] as number);
      const start = this.#allocate(size);
      this.#write(address, start);
      terms[at + blockEnd] = start + size - 1;
      address = start;
    }
    this.#write(address, entry);
    terms[at + next] = address + 1;
    (terms[at + entryCount] as number)++;
  }

  #write(address: number, value: number): void {
    (this.#pages[address >>> pageBits] as Int32Array)[address & pageMask] = value;
  }

  #allocate(size: number): number {
    const capacity = this.#pages.length << pageBits;
    if (this.#free + size > capacity) {
      this.#free = capacity;
      this.#pages.push(new Int32Array(pageMask + 1));
    }
    this.#free += size;
    return this.#free - size;
  }
}
