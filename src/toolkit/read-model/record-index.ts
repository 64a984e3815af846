import { GrowingArray } from '../arrays.ts';
import { add, type Bitset, difference, emptySet, lowestBit, remove, wordsFor } from '../bitset.ts';
import { Columns, type Fields } from './columns.ts';
import { NumberColumn } from './number-column.ts';
import type { SortFields, TextColumns } from './text-columns.ts';

/** What lists need of a record. */
export interface IndexedRecord extends Fields, SortFields {
  readonly id: string;
  readonly deleted: boolean;
  /** The time from which the public's lists hold it, or null if they do not. */
  readonly publicFrom: string | null;
  /** Such as a product's variants. The filters on parts must all hold for the same one. */
  readonly parts?: readonly Fields[];
}

/** Records in columns. Each version of a record gets a new slot, and the slot of the version before is left dead. */
export class RecordIndex {
  readonly ids: string[] = [];
  readonly records = new Columns('records');
  readonly parts = new Columns('parts');
  readonly texts: TextColumns;
  /** A record's parts are the rows from its start up to the next slot's. */
  readonly #partStarts = new GrowingArray(Int32Array);
  readonly #alive = new GrowingArray(Int32Array);
  /** For each slot, the time from which it is public. That is infinite if it never is, and none if it is deleted. */
  readonly #publicFrom = new NumberColumn();
  readonly #slots = new Map<string, number>();

  constructor(texts: TextColumns) {
    this.texts = texts;
    this.#partStarts.push(0);
  }

  get size(): number {
    return this.ids.length;
  }

  get deadSlots(): number {
    return this.size - this.#slots.size;
  }

  slotOf(id: string): number | undefined {
    return this.#slots.get(id);
  }

  get alive(): Bitset {
    return this.#alive.values.subarray(0, this.#alive.length);
  }

  /** The records that are public at this time. At infinity that is all but the deleted. */
  visibleAt(time: number | 'deleted'): Bitset {
    if (time === 'deleted') return difference(this.alive, this.visibleAt(Infinity));
    return this.#publicFrom.between(this.alive, -Infinity, time, 0, this.size);
  }

  /** All the parts of these records. It marks where each run of records starts and ends, and then fills in between. */
  partsOf(slots: Bitset): Bitset {
    const starts = this.#partStarts.values;
    const rows = emptySet(this.parts.size + 1);
    for (let at = 0, carry = 0; at <= slots.length; at++) {
      const word = slots[at] ?? 0;
      for (let edges = word ^ ((word << 1) | carry); edges !== 0; edges &= edges - 1) {
        const row = starts[(at << 5) + lowestBit(edges)] as number;
        (rows[row >>> 5] as number) ^= 1 << row;
      }
      carry = word >>> 31;
    }
    for (let at = 0, isInside = 0; at < rows.length; at++) {
      let word = rows[at] as number;
      for (let shift = 1; shift < 32; shift *= 2) word ^= word << shift;
      rows[at] = word ^ isInside;
      isInside = (word ^ isInside) >> 31;
    }
    return rows.subarray(0, wordsFor(this.parts.size));
  }

  /** The records that these parts belong to. */
  ownersOf(rows: Bitset): Bitset {
    const owners = this.parts.owners.values;
    const slots = emptySet(this.size);
    for (let at = 0; at < rows.length; at++)
      for (let word = rows[at] as number; word !== 0; word &= word - 1)
        add(slots, owners[(at << 5) + lowestBit(word)] as number);
    return slots;
  }

  /** Those of `ids` that are not among `records` no longer exist. */
  replace(ids: readonly string[], records: readonly IndexedRecord[]): void {
    for (const id of ids) this.#point(id, undefined);
    for (const record of records) this.#point(record.id, this.#add(record));
  }

  /** Like `replace`, for as long as the work runs. It must not be asynchronous, or other readers would see the change. */
  whileReplaced<T>(ids: readonly string[], records: readonly IndexedRecord[], work: () => T): T {
    const before = ids.map((id) => [id, this.#slots.get(id)] as const);
    try {
      this.replace(ids, records);
      return work();
    } finally {
      for (const [id, slot] of before) this.#point(id, slot);
    }
  }

  #point(id: string, slot: number | undefined): void {
    const former = this.#slots.get(id);
    if (former !== undefined) remove(this.#alive.values, former);
    if (slot === undefined) this.#slots.delete(id);
    else {
      this.#slots.set(id, slot);
      add(this.#alive.values, slot);
    }
  }

  #add(record: IndexedRecord): number {
    const slot = this.ids.push(record.id) - 1;
    this.#alive.padTo(wordsFor(slot + 1), 0);
    const publicFrom = record.publicFrom === null ? Infinity : Date.parse(record.publicFrom);
    this.#publicFrom.set(slot, record.deleted ? null : publicFrom);
    this.records.add(slot, record);
    for (const part of record.parts ?? []) this.parts.add(slot, part);
    this.#partStarts.push(this.parts.size);
    this.texts.add(slot, record);
    return slot;
  }
}
