import { intersect, spansOf } from './marks.ts';
import type { RecordIndex } from './record-index.ts';
import { type Filter, Rows } from './rows.ts';

export interface Filters {
  /** At most one for each field and group. */
  readonly records?: readonly Filter[];
  readonly parts?: readonly Filter[];
}

/** The records that pass some filters, and the rows from which their facets are counted. It lasts as long as its view. */
export class Selection {
  /** Has a 1 for each record that passes. */
  readonly matches: Uint8Array;
  readonly #index: RecordIndex;
  readonly #within: Uint8Array;
  readonly #filters: Required<Filters>;
  readonly #now: number;
  readonly #passRecordFilters: Uint8Array;
  readonly #passPartFilters: Uint8Array | undefined;
  readonly #records: Rows | undefined;
  readonly #parts: Rows | undefined;
  readonly #narrowed: { records?: Rows; parts?: Rows } = {};

  constructor(index: RecordIndex, within: Uint8Array, { records = [], parts = [] }: Filters, now: number) {
    this.#index = index;
    this.#within = within;
    this.#filters = { records, parts };
    this.#now = now;
    this.#records = records.length > 0 ? this.#newRecords() : undefined;
    this.#passRecordFilters = this.#records?.passing(index.size) ?? within;
    this.#parts = parts.length > 0 ? this.#newParts(within) : undefined;
    this.#passPartFilters = this.#parts?.passing(index.size);
    this.matches = this.#passPartFilters
      ? intersect(this.#passRecordFilters, this.#passPartFilters)
      : this.#passRecordFilters;
  }

  get filtersParts(): boolean {
    return this.#filters.parts.length > 0;
  }

  // Each level is narrowed by the other's filters only when a facet needs it.

  get records(): Rows {
    this.#narrowed.records ??= (this.#records ?? this.#newRecords()).keep(this.#passPartFilters);
    return this.#narrowed.records;
  }

  get parts(): Rows {
    this.#narrowed.parts ??= (this.#parts ?? this.#newParts(this.#passRecordFilters)).keep(this.#passRecordFilters);
    return this.#narrowed.parts;
  }

  #newRecords(): Rows {
    return new Rows(this.#index.records, spansOf(this.#within), this.#filters.records, this.#now).keep(this.#within);
  }

  #newParts(ofRecords: Uint8Array): Rows {
    const starts = this.#index.partStarts.values;
    const spans = spansOf(ofRecords).map((slot) => starts[slot] as number);
    return new Rows(this.#index.parts, spans, this.#filters.parts, this.#now);
  }
}
