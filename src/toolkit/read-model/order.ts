import { bestOf, bisect, firstOf } from '../arrays.ts';
import { type Bitset, has, membersOf } from '../bitset.ts';
import type { RecordIndex } from './record-index.ts';

export type SortValue = string | number | null;

interface Key {
  readonly values: ArrayLike<string | number | undefined>;
  readonly sign: 1 | -1;
  readonly collator?: Intl.Collator | undefined;
}

interface Sorted {
  readonly version: string;
  readonly slots: number[];
}

const maxCachedOrders = 12;
const cachedOrders = new WeakMap<RecordIndex, Map<string, Sorted>>();

const isNone = (value: SortValue | undefined): value is null | undefined =>
  value === null || value === undefined || Number.isNaN(value);

/** A record with no value comes last in both directions. */
function compare(a: SortValue | undefined, b: SortValue | undefined, { sign, collator }: Key): number {
  if (a === b) return 0;
  if (isNone(a) || isNone(b)) return Number(isNone(a)) - Number(isNone(b));
  if (collator) return sign * collator.compare(String(a), String(b));
  return a < b ? -sign : sign;
}

/** The order of a list: by fields, or by a search's scores. The id breaks every tie, in the direction of the last field. */
export class Order {
  readonly #index: RecordIndex;
  readonly #keys: readonly Key[];
  readonly #name: string | undefined;
  readonly #version: string;
  readonly #scores: Float64Array | undefined;

  constructor(index: RecordIndex, by: readonly string[] | Float64Array, now: number, locale?: string) {
    const versions: number[] = [];
    let isCollated = false;
    function keyOf(key: string): Key {
      const field = key.replace(/^-/, '');
      const sign = field === key ? 1 : -1;
      const texts = index.texts.columnOf(field, locale);
      if (texts?.collator) isCollated = true;
      if (texts) return { ...texts, sign };
      const column = index.records.numbers(field);
      const values = column.at(now, index.size);
      versions.push(column.version);
      return { values, sign };
    }
    const keys: Key[] = by instanceof Float64Array ? [{ values: by, sign: -1 }] : by.map(keyOf);
    this.#index = index;
    this.#name = by instanceof Float64Array ? undefined : `${by} ${isCollated}`;
    this.#keys = [...keys, { values: index.ids, sign: this.#name === undefined ? 1 : (keys.at(-1)?.sign ?? 1) }];
    this.#version = versions.join();
    this.#scores = by instanceof Float64Array ? by : undefined;
  }

  /** A record's place in this order, which stays valid whatever is written. */
  placeOf(slot: number): SortValue[] {
    return this.#keys.map(({ values }) => (isNone(values[slot]) ? null : (values[slot] as SortValue)));
  }

  /** Up to `limit` of the matching slots, from `offset` on, among those that come after a place. */
  take(matches: Bitset, total: number, offset: number, limit: number, after?: readonly SortValue[]): number[] {
    if (offset >= total) return [];
    const isPassed = (slot: number) => after !== undefined && this.#compareWith(slot, after) <= 0;
    // Keeping all records sorted pays for a long list. A search's order is its own, and a short list is soon sorted.
    if (this.#name === undefined || total * 64 < this.#index.size) {
      const slots = after ? membersOf(matches).filter((slot) => !isPassed(slot)) : membersOf(matches);
      if (this.#scores) return bestOf(slots, offset + limit, this.#scores, this.#compare).slice(offset);
      return firstOf(slots, offset + limit, this.#compare).slice(offset);
    }
    const sorted = this.#allSorted(this.#name);
    const taken: number[] = [];
    let skipped = 0;
    for (let at = bisect(sorted.length, (at) => isPassed(sorted[at] as number)); at < sorted.length; at++) {
      const slot = sorted[at] as number;
      if (has(matches, slot) && skipped++ >= offset && taken.push(slot) === limit) break;
    }
    return taken;
  }

  readonly #compare = (a: number, b: number): number => {
    for (const key of this.#keys) {
      const order = compare(key.values[a], key.values[b], key);
      if (order !== 0) return order;
    }
    return 0;
  };

  #compareWith(slot: number, place: readonly SortValue[]): number {
    for (const [at, key] of this.#keys.entries()) {
      const order = compare(key.values[slot], place[at], key);
      if (order !== 0) return order;
    }
    return 0;
  }

  /** Dead slots keep their values, so an order stays true and only needs the new slots. */
  #allSorted(name: string): readonly number[] {
    const { size } = this.#index;
    const cache = cachedOrders.get(this.#index) ?? new Map<string, Sorted>();
    cachedOrders.set(this.#index, cache);
    const cached = cache.get(name);
    const slots = cached?.version === this.#version ? cached.slots : [];
    cache.delete(name);
    if (cache.size === maxCachedOrders) cache.delete(cache.keys().next().value ?? '');
    cache.set(name, { version: this.#version, slots });

    const areFew = size - slots.length < 100;
    for (let slot = slots.length; slot < size; slot++) {
      if (areFew)
        slots.splice(
          bisect(slot, (at) => this.#compare(slots[at] as number, slot) < 0),
          0,
          slot,
        );
      else slots.push(slot);
    }
    return areFew ? slots : slots.sort(this.#compare);
  }
}
