import { memoize } from '../memoize.ts';
import { scratch } from '../scratch.ts';
import { marksOf, slotsIn } from './marks.ts';
import type { RecordIndex } from './record-index.ts';
import { type Filter, type RowSource, Rows } from './rows.ts';
import { Sieve } from './sieve.ts';

export interface Filters {
  /** At most one for each field and group. */
  readonly records?: readonly Filter[];
  readonly parts?: readonly Filter[];
}

function partsOf(slots: Int32Array, index: RecordIndex): Int32Array {
  const starts = index.partStarts.values;
  const rows = scratch(Int32Array, index.parts.size);
  let count = 0;
  for (let at = 0, { length } = slots; at < length; at++) {
    const slot = slots[at] as number;
    for (let row = starts[slot] as number, end = starts[slot + 1] as number; row < end; row++) rows[count++] = row;
  }
  return rows.subarray(0, count);
}

function ownersOf(rows: Int32Array, index: RecordIndex): Int32Array {
  const owners = index.parts.owners.values;
  const slots = scratch(Int32Array, rows.length);
  let count = 0;
  for (let at = 0, last = -1, { length } = rows; at < length; at++) {
    const slot = owners[rows[at] as number] as number;
    slots[count] = slot;
    count += +(slot !== last);
    last = slot;
  }
  return slots.subarray(0, count);
}

/** The records that pass some filters, and the rows from which their facets are counted. It lasts as long as its view. */
export class Selection {
  /** Has a 1 for each record that passes. */
  readonly matches: Uint8Array;
  readonly records: Rows;
  readonly parts: Rows;
  readonly filtersParts: boolean;

  constructor(index: RecordIndex, within: Uint8Array, { records = [], parts = [] }: Filters, now: number) {
    // Nothing is sifted until a filter or a facet needs it.
    const siftRecords = memoize((marks: Uint8Array) => new Sieve(index.records, slotsIn(marks), records, now));
    const siftParts = memoize((slots: Int32Array) => new Sieve(index.parts, partsOf(slots, index), parts, now));
    const withPassingPart = memoize((slots: Int32Array) =>
      parts.length > 0 ? ownersOf(siftParts(slots).passing(), index) : slots,
    );
    const allBut = memoize((slots: Int32Array) => slotsIn(marksOf(slots, index.size), 0));

    const ofRecords: RowSource = {
      passing: (without) => withPassingPart(siftRecords(within).passing(without)),
      fewerOthers(without) {
        const slots = ofRecords.passing(without);
        return slots.length * 2 > index.size ? allBut(slots) : undefined;
      },
    };
    const ofParts: RowSource = {
      passing: (without) => siftParts(siftRecords(within).passing()).passing(without),
      fewerOthers() {
        const slots = parts.length === 0 ? ofRecords.fewerOthers() : undefined;
        return slots && partsOf(slots, index);
      },
    };

    this.matches = records.length + parts.length > 0 ? marksOf(ofRecords.passing(), index.size) : within;
    this.records = new Rows(index.records, records, ofRecords, now);
    this.parts = new Rows(index.parts, parts, ofParts, now);
    this.filtersParts = parts.length > 0;
  }
}
