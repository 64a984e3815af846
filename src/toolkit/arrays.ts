type Numbers = Int32Array | Float32Array | Float64Array | Uint8Array;

/** A typed array that grows. `values` is replaced when it does, and may be longer than `length`. */
export class GrowingArray<Values extends Numbers> {
  readonly #Type: new (
    length: number,
  ) => Values;
  values: Values;
  length = 0;

  constructor(Type: new (length: number) => Values) {
    this.#Type = Type;
    this.values = new Type(8);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.#reserve(this.length + 1);
    this.values[this.length++] = value;
  }

  /** Appends `value` until the array has this length. */
  padTo(length: number, value: number): void {
    if (length <= this.length) return;
    if (length > this.values.length) this.#reserve(length);
    this.values.fill(value, this.length, length);
    this.length = length;
  }

  #reserve(length: number): void {
    const values = new this.#Type(Math.ceil(length * 1.2) + 16);
    values.set(this.values);
    this.values = values;
  }
}

/** The first `count` items in this order, found without sorting them all. */
export function firstOf(items: ArrayLike<number>, count: number, compare: (a: number, b: number) => number): number[] {
  const kept: number[] = [];
  let worst: number | undefined;
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as number;
    if (worst !== undefined && compare(item, worst) > 0) continue;
    if (kept.push(item) < 2 * count + 32) continue;
    kept.sort(compare).length = count;
    worst = kept[count - 1];
  }
  return kept.sort(compare).slice(0, count);
}

/** Like `firstOf` for an order that starts with the highest score, by which most items are passed over at a glance. */
export function bestOf(
  items: Int32Array,
  count: number,
  scores: Numbers,
  compare: (a: number, b: number) => number,
): number[] {
  let kept: number[] = [];
  let bar = -Infinity;
  for (let at = 0, { length } = items; at < length; at++) {
    const item = items[at] as number;
    if ((scores[item] as number) < bar || kept.push(item) < 2 * count + 256) continue;
    kept = firstOf(kept, count, compare);
    bar = scores[kept[count - 1] as number] as number;
  }
  return firstOf(kept, count, compare);
}

/** The first of the positions up to `length` that is not `before` what is sought. */
export function bisect(length: number, isBefore: (at: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const compareValues = <Value extends string | number>(a: Value, b: Value): number =>
  a < b ? -1 : a > b ? 1 : 0;
