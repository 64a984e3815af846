import { GrowingArray } from '../arrays.ts';
import { type Bitset, emptySet, lowestBit, wordsFor } from '../bitset.ts';

/** A number that changes by itself: its first value, and then each new one with the time from which it holds. */
export interface Timeline {
  readonly first: number | boolean | null;
  readonly steps: readonly (readonly [from: string, value: number | boolean | null])[];
}

const asNumber = (value: number | boolean | null): number => (value === null ? Number.NaN : Number(value));

/** A number for each row. NaN stands for none. */
export class NumberColumn {
  readonly #values = new GrowingArray(Float64Array);
  /**
   * For each block of 32 rows, the lowest and the highest value that it has ever held, by which a scan skips it.
   * Both are NaN if a row has had no value, which fails every test for skipping.
   */
  readonly #lows = new GrowingArray(Float64Array);
  readonly #highs = new GrowingArray(Float64Array);
  #rowsBounded = 0;
  /** Triples of row, time and value. */
  readonly #steps = new GrowingArray(Float64Array);
  #stepsApplied = 0;
  #holdsFrom = Number.NEGATIVE_INFINITY;
  #holdsUntil = Number.POSITIVE_INFINITY;
  /** Rises whenever the clock may have changed a row's value. */
  version = 0;

  set(row: number, value: number | boolean | null | Timeline): void {
    this.#values.padTo(row, Number.NaN);
    if (typeof value !== 'object' || value === null) {
      this.#values.push(asNumber(value));
      return;
    }
    this.#values.push(asNumber(value.first));
    this.#addStep(row, Number.NEGATIVE_INFINITY, value.first);
    for (const [from, next] of value.steps) this.#addStep(row, Date.parse(from), next);
  }

  /** The values of the first `size` rows at this time. */
  at(now: number, size: number): Float64Array {
    this.#values.padTo(size, Number.NaN);
    this.#lows.padTo(wordsFor(size), Infinity);
    this.#highs.padTo(wordsFor(size), -Infinity);
    while (this.#rowsBounded < size) this.#widenBounds(this.#rowsBounded++);
    if (now < this.#holdsFrom || now >= this.#holdsUntil) {
      this.#stepsApplied = 0;
      this.#holdsFrom = Number.NEGATIVE_INFINITY;
      this.#holdsUntil = Number.POSITIVE_INFINITY;
      this.version++;
    }
    const { values } = this.#values;
    const { values: steps, length } = this.#steps;
    for (let at = this.#stepsApplied; at < length; at += 3) {
      const from = steps[at + 1] as number;
      if (from > now) this.#holdsUntil = Math.min(this.#holdsUntil, from);
      else {
        this.#holdsFrom = Math.max(this.#holdsFrom, from);
        values[steps[at] as number] = steps[at + 2] as number;
        this.#widenBounds(steps[at] as number);
      }
    }
    this.#stepsApplied = length;
    return values;
  }

  /** Those of the rows whose value is in a range, with both its ends. */
  between(rows: Bitset, min: number, max: number, now: number, size: number): Bitset {
    const values = this.at(now, size);
    const [lows, highs] = [this.#lows.values, this.#highs.values];
    const passing = emptySet(size);
    for (let block = 0; block < passing.length; block++) {
      const word = rows[block] as number;
      const low = lows[block] as number;
      const high = highs[block] as number;
      if (word === 0 || low > max || high < min) continue;
      let inRange = low >= min && high <= max ? -1 : 0;
      // An `if` for each row would be mispredicted half the time.
      for (let row = block << 5, end = inRange === 0 ? Math.min(row + 32, size) : 0; row < end; row++) {
        const value = values[row] as number;
        inRange |= (+(value >= min) & +(value <= max)) << row;
      }
      passing[block] = word & inRange;
    }
    return passing;
  }

  /** The lowest and the highest value in these rows. */
  extremes(rows: Bitset, now: number, size: number): { min: number | null; max: number | null } {
    const values = this.at(now, size);
    const [lows, highs] = [this.#lows.values, this.#highs.values];
    let min = Infinity;
    let max = -Infinity;
    for (let block = 0; block < rows.length; block++) {
      if ((lows[block] as number) >= min && (highs[block] as number) <= max) continue;
      for (let word = rows[block] as number; word !== 0; word &= word - 1) {
        const value = values[(block << 5) + lowestBit(word)] as number;
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
    return min > max ? { min: null, max: null } : { min, max };
  }

  #widenBounds(row: number): void {
    const [block, value] = [row >>> 5, this.#values.values[row] as number];
    this.#lows.values[block] = Math.min(this.#lows.values[block] as number, value);
    this.#highs.values[block] = Math.max(this.#highs.values[block] as number, value);
  }

  #addStep(row: number, from: number, value: number | boolean | null): void {
    this.#steps.push(row);
    this.#steps.push(from);
    this.#steps.push(asNumber(value));
  }
}
