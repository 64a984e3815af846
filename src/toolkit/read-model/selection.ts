import { invalid } from 'shelfline/contracts';
import { type Bitset, intersection } from '../bitset.ts';
import { memoize } from '../memoize.ts';
import type { Columns } from './columns.ts';
import type { RecordIndex } from './record-index.ts';
import { type Filter, Rows } from './rows.ts';

export interface Filters {
  /** At most one for each field and group. */
  readonly records?: readonly Filter[];
  readonly parts?: readonly Filter[];
}

const maxFilters = 30;

function passing(filter: Filter, rows: Bitset, columns: Columns, now: number): Bitset {
  if ('anyOf' in filter) return columns.keywords(filter.field).having(columns.size, filter.anyOf, filter.group);
  const { min, max } = 'is' in filter ? { min: Number(filter.is), max: Number(filter.is) } : filter;
  return columns.numbers(filter.field).between(rows, min ?? -Infinity, max ?? Infinity, now, columns.size);
}

/** Applies each filter once. The result gives the rows that pass them all, or all but one. */
function applyFilters(filters: readonly Filter[], rows: Bitset, columns: Columns, now: number) {
  if (filters.length > maxFilters) throw invalid(`A list takes ${maxFilters} filters at most`);
  const sets = filters.map((filter) => passing(filter, rows, columns, now));
  return memoize((without: Filter | undefined) =>
    sets.filter((_, at) => filters[at] !== without).reduce(intersection, rows),
  );
}

/** The records that pass some filters, and the rows from which their facets are counted. It lasts as long as its view. */
export class Selection {
  readonly matches: Bitset;
  readonly records: Rows;
  readonly parts: Rows;
  readonly filtersParts: boolean;

  constructor(index: RecordIndex, within: Bitset, { records = [], parts = [] }: Filters, now: number) {
    const partsOf = memoize((slots: Bitset) => index.partsOf(slots));
    const ownersOf = (rows: Bitset) => index.ownersOf(rows);
    const ofRecords = applyFilters(records, within, index.records, now);
    const ofParts = parts.length > 0 ? applyFilters(parts, partsOf(within), index.parts, now) : undefined;
    const withPassingPart = ofParts && ownersOf(ofParts(undefined));

    const recordsPassing = memoize((without: Filter | undefined) =>
      withPassingPart ? intersection(ofRecords(without), withPassingPart) : ofRecords(without),
    );
    const partsPassing = memoize((without: Filter | undefined) => {
      const candidates = partsOf(ofRecords(undefined));
      return ofParts ? intersection(candidates, ofParts(without)) : candidates;
    });

    this.matches = recordsPassing(undefined);
    this.records = new Rows(index.records, records, { passing: recordsPassing, ownersOf: (slots) => slots }, now);
    this.parts = new Rows(index.parts, parts, { passing: partsPassing, ownersOf }, now);
    this.filtersParts = parts.length > 0;
  }
}
