import type { RecordIndex } from './record-index.ts';
import { type Filter, Rows } from './rows.ts';

export interface Filters {
  /** At most one for each field and group. */
  readonly records?: readonly Filter[];
  readonly parts?: readonly Filter[];
}

/** The slots that have a 1. */
export function slotsIn(marks: Uint8Array): Int32Array {
  const slots = new Int32Array(marks.length + 1);
  let count = 0;
  for (let slot = 0; slot < marks.length; slot++) {
    slots[count] = slot;
    count += marks[slot] as number;
  }
  return slots.subarray(0, count);
}

/** The records that pass some filters, and the rows from which their facets are counted. */
export class Selection {
  /** Has a 1 for each record that passes. */
  readonly matches: Uint8Array;
  readonly records: Rows;
  readonly #index: RecordIndex;
  readonly #now: number;
  #parts: Rows | undefined;

  constructor(index: RecordIndex, within: Uint8Array, { records = [], parts = [] }: Filters, now: number) {
    this.#index = index;
    this.#now = now;
    this.records = new Rows(index.records, slotsIn(within), records, now);
    this.matches = records.length > 0 ? this.records.passing(index.size) : within;
    if (parts.length === 0) return;

    this.#parts = this.#partsOf(this.records.list, parts);
    this.records.keep(this.#parts.passing(index.size));
    if (records.length > 0) this.#parts.keep(this.matches);
    this.matches = this.records.passing(index.size);
  }

  get parts(): Rows {
    this.#parts ??= this.#partsOf(slotsIn(this.matches), []);
    return this.#parts;
  }

  #partsOf(slots: Int32Array, filters: readonly Filter[]): Rows {
    const { parts, partStarts } = this.#index;
    const starts = partStarts.values;
    const list = new Int32Array(parts.size);
    let count = 0;
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at] as number;
      for (let row = starts[slot] as number, end = starts[slot + 1] as number; row < end; row++) list[count++] = row;
    }
    return new Rows(parts, list.subarray(0, count), filters, this.#now);
  }
}
