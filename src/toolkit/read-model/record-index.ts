import { GrowingArray } from '../arrays.ts';
import { scratch } from '../scratch.ts';
import { Columns, type Fields } from './columns.ts';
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
  readonly partStarts = new GrowingArray(Int32Array);
  readonly alive = new GrowingArray(Uint8Array);
  /** For each slot, the time from which it is public. That is infinite if it never is, and NaN if it is deleted. */
  readonly #publicFrom = new GrowingArray(Float64Array);
  readonly #slots = new Map<string, number>();

  constructor(texts: TextColumns) {
    this.texts = texts;
    this.partStarts.push(0);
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

  /** Has a 1 for each record that is public at this time. At infinity that is all but the deleted. */
  visibleAt(time: number | 'deleted'): Uint8Array {
    const [{ size }, alive, times] = [this, this.alive.values, this.#publicFrom.values];
    const marks = scratch(Uint8Array, size);
    if (time === 'deleted')
      for (let slot = 0; slot < size; slot++) marks[slot] = (alive[slot] as number) & +Number.isNaN(times[slot]);
    else
      for (let slot = 0; slot < size; slot++)
        marks[slot] = (alive[slot] as number) & +((times[slot] as number) <= time);
    return marks;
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
    if (former !== undefined) this.alive.values[former] = 0;
    if (slot === undefined) this.#slots.delete(id);
    else {
      this.#slots.set(id, slot);
      this.alive.values[slot] = 1;
    }
  }

  #add(record: IndexedRecord): number {
    const slot = this.ids.push(record.id) - 1;
    this.alive.push(0);
    this.#publicFrom.push(
      record.deleted ? Number.NaN : record.publicFrom === null ? Infinity : Date.parse(record.publicFrom),
    );
    this.records.add(slot, record);
    for (const part of record.parts ?? []) this.parts.add(slot, part);
    this.partStarts.push(this.parts.size);
    this.texts.add(slot, record);
    return slot;
  }
}
