import type { AttachedFacet, AttachedFilters, SearchOutcome } from 'shelfline/contracts';
import { type Bitset, countOf, has, intersection, membersOf, setOf } from '../bitset.ts';
import { filterValues } from '../comma-lists.ts';
import { matchLoosely } from '../search/loose.ts';
import { matchStrictly } from '../search/strict.ts';
import type { Synonyms } from '../search/synonyms.ts';
import type { Readership, TextIndex } from '../search/text-index.ts';
import type { AttachedColumns } from './attached.ts';
import { readCursor, writeCursor } from './cursor.ts';
import type { KeywordCounts } from './keyword-counts.ts';
import { Order } from './order.ts';
import type { RecordIndex } from './record-index.ts';
import { type Filters, Selection } from './selection.ts';

/** Who is reading. */
export interface Scope {
  /** Staff see the records that are not public too, and search their `staffOnly` text. */
  readonly isStaff: boolean;
  /** Only the deleted records, in place of the others. The caller checks who may ask for that. */
  readonly deleted?: boolean | undefined;
}

/** The shoppers' search and the strict one. An empty text filters nothing. */
export interface Searches {
  readonly q?: string | undefined;
  readonly search?: string | undefined;
}

export interface ListRequest extends Filters {
  /** Only these records. */
  readonly ids?: readonly string[] | undefined;
  readonly attached?: AttachedFilters | undefined;
  readonly sort: readonly string[];
  /** The order when there is neither a sort nor a search. */
  readonly defaultSort: readonly string[];
  readonly page: { readonly number: number; readonly size: number; readonly after?: string | undefined };
}

export interface Found {
  readonly ids: string[];
  /** What a list query returns beside its items. */
  readonly meta: { total: number; next?: string | null; search?: SearchOutcome };
  /** Whether the shoppers' search matches no record in full, even without the filters. */
  readonly isMiss: boolean;
  /** For counting facets. */
  readonly selection: Selection;
  /** The facets of the attached fields that are named, or of all. */
  attachedFacets(names?: readonly string[]): Record<string, AttachedFacet>;
  /** The same search, ids and attached filters, under other filters of its own. */
  refilter(filters: Filters): Selection;
}

/** A read model as one reader sees it at one moment. It is valid only inside the call that is given it. */
export class View {
  readonly #index: RecordIndex;
  readonly #attached: AttachedColumns;
  readonly #now: number;
  readonly #locale: string | undefined;
  readonly #reader: Readership;
  readonly #text: (Searches & { readonly index: TextIndex; readonly synonyms: Synonyms }) | undefined;

  constructor(
    index: RecordIndex,
    scope: Scope & { readonly locale?: string | undefined },
    attached: AttachedColumns,
    now: number,
    text?: Searches & { index: TextIndex; synonyms: Synonyms },
  ) {
    const { isStaff, deleted = false } = scope;
    const sees = index.visibleAt(deleted ? 'deleted' : isStaff ? Infinity : now);
    this.#index = index;
    this.#attached = attached;
    this.#now = now;
    this.#locale = scope.locale;
    this.#reader = { sees, size: index.size, isStaff };
    this.#text = text;
  }

  /** Ignores any search. */
  select(filters: Filters = {}): Selection {
    return new Selection(this.#index, this.#reader.sees, filters, this.#now);
  }

  /** How many records have each keyword, with no filter or search. */
  countAll(field: string): KeywordCounts {
    return this.select().records.count(field);
  }

  /** Splits each text at its commas, unless a record has it as it is. */
  valuesOf(level: keyof Filters, field: string, texts: string | readonly string[], group?: string): string[] {
    const all = [texts].flat();
    if (!all.some((text) => text.includes(','))) return all;
    const counts = this.select()[level].count(field);
    return filterValues(all, (text) => counts.of(text, group) > 0);
  }

  /** The records whose entry in `sortKeys` passes a test. It looks at every record, so it suits a small model. */
  idsWhere(field: string, test: (key: string) => boolean): string[] {
    const { ids, texts } = this.#index;
    const keys = texts.columnOf(field)?.values ?? [];
    return ids.filter((_, slot) => has(this.#reader.sees, slot) && test(keys[slot] ?? ''));
  }

  /** The sum of a number over all records. */
  sum(field: string): number {
    const values = this.#index.records.numbers(field).at(this.#now, this.#index.size);
    return membersOf(this.#reader.sees).reduce((total, slot) => total + (values[slot] || 0), 0);
  }

  list(request: ListRequest): Found {
    const index = this.#index;
    const { page, ids } = request;
    const { q, search, index: text, synonyms = [] } = this.#text ?? {};
    const sort = request.sort.length > 0 || text ? request.sort : request.defaultSort;
    this.#attached.checkSorts(sort);
    const attached = this.#attached.filters(request.attached ?? {}, (column, texts) =>
      this.valuesOf('records', column, texts),
    );
    // A place in one collation is none in another.
    const sortName = this.#locale ? `${sort} ${this.#locale}` : sort.join();
    const cursor = readCursor(page.after, sortName);

    const strict = text && search ? matchStrictly(text, this.#reader, search, cursor.weights) : undefined;
    const loose =
      text && q
        ? matchLoosely(text, this.#reader, q, { synonyms, ids: index.ids, weights: cursor.weights })
        : undefined;
    const ranking = loose ?? strict;
    const within = [strict?.found, loose?.found, ids && this.#slotsOf(ids)]
      .filter((slots) => slots !== undefined)
      .reduce(intersection, this.#reader.sees);
    const refilter = ({ records = [], parts = [] }: Filters) =>
      new Selection(index, within, { records: [...records, ...attached], parts }, this.#now);
    const selection = refilter(request);

    const meta: Found['meta'] = { total: countOf(selection.matches) };
    const by = ranking && sort.length === 0 ? ranking.scoresOf(membersOf(selection.matches)) : sort;
    const order = new Order(index, by, this.#now, this.#locale);
    const slots = order.take(selection.matches, meta.total, (page.number - 1) * page.size, page.size + 1, cursor.place);
    if (page.after !== undefined) {
      const last = slots.length > page.size ? slots[page.size - 1] : undefined;
      meta.next = last === undefined ? null : writeCursor(sortName, order.placeOf(last), ranking?.weights ?? []);
    }
    if (loose) {
      const partial = loose.partial.filter((slot) => has(selection.matches, slot));
      meta.search = { fullMatches: meta.total - partial.length, correction: loose.correction };
    }
    return {
      ids: slots.slice(0, page.size).map((slot) => index.ids[slot] as string),
      meta,
      isMiss: loose !== undefined && meta.search?.fullMatches === 0 && countOf(loose.found) === loose.partial.length,
      selection,
      refilter,
      attachedFacets: (names) => this.#attached.facets(selection, names),
    };
  }

  /** For each of these keywords, the first records that have it, and how many do. One that none has is left out. */
  listEach(
    field: string,
    values: readonly string[],
    sort: readonly string[],
    limit: number,
  ): Map<string, { ids: string[]; total: number }> {
    const index = this.#index;
    const column = index.records.keywords(field);
    const { starts, entries } = column.rows(index.size);
    const keys = values.map((value) => column.find(value) ?? -1);
    const lists = new Map(keys.map((key) => [key, { ids: [] as string[], total: 0 }]));
    const { matches } = this.select({ records: [{ field, anyOf: values }] });
    for (const slot of new Order(index, sort, this.#now, this.#locale).take(matches, countOf(matches), 0, index.size)) {
      for (let entry = starts[slot] as number; entry < (starts[slot + 1] as number); entry++) {
        const list = lists.get(column.keyOf.values[entries[entry] as number] as number);
        if (list && ++list.total <= limit) list.ids.push(index.ids[slot] as string);
      }
    }
    return new Map(
      values.flatMap((value, at) => {
        const list = lists.get(keys[at] ?? -1);
        return list?.total ? [[value, list]] : [];
      }),
    );
  }

  #slotsOf(ids: readonly string[]): Bitset {
    return setOf(
      ids.flatMap((id) => this.#index.slotOf(id) ?? []),
      this.#index.size,
    );
  }
}
