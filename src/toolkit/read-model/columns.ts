import { GrowingArray } from '../arrays.ts';
import { add, type Bitset, emptySet } from '../bitset.ts';
import { Postings, slotAfter } from '../search/postings.ts';
import { foldedKey } from '../text.ts';
import { NumberColumn, type Timeline } from './number-column.ts';

/** It matches whatever its case and accents. `group` is its name, as in Size: M. Among equal counts, a lower `rank` comes first. */
export type Keyword = string | { readonly value: string; readonly group?: string; readonly rank?: number };

/** What can be filtered and counted. Numbers can be sorted too. */
export interface Fields {
  readonly numbers?: Readonly<Record<string, number | boolean | null | Timeline>>;
  readonly keywords?: Readonly<Record<string, readonly Keyword[]>>;
}

/** One way in which a keyword is written. */
export interface Spelling {
  readonly value: string;
  readonly group: string;
  readonly rank: number;
}

/** All the spellings of a keyword. */
interface Key {
  readonly folded: string;
  readonly spellings: number[];
}

/** Each entry is a spelling, in a row. A row's entries go from its start up to the next row's. */
export interface Entries {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
}

/** Any number of keywords for each row, stored as the numbers of their spellings. */
export class KeywordColumn {
  readonly spellings: Spelling[] = [];
  readonly keys: Key[] = [];
  /** The spellings in each group, by its folded name. */
  readonly #groups = new Map<string, number[]>();
  /** For each spelling, the number of its key. */
  readonly keyOf = new GrowingArray(Int32Array);
  /** For each spelling, how many records have it, the dead ones included. A record counts once for each key. */
  readonly totals = new GrowingArray(Int32Array);
  readonly #spellingIds = new Map<string, number[]>();
  readonly #keyIds = new Map<string, number>();
  readonly #starts = new GrowingArray(Int32Array);
  readonly #entries = new GrowingArray(Int32Array);
  readonly #rowsByKey = new Postings();
  /** For each key, the last row that has it. */
  readonly #lastRows = new GrowingArray(Int32Array);

  /** `firstRow` is the first of those that belong to the same record. */
  set(row: number, firstRow: number, keywords: readonly Keyword[]): void {
    this.#starts.padTo(row + 1, this.#entries.length);
    // Of a row's several spellings of one keyword, the last counts.
    for (let at = keywords.length - 1; at >= 0; at--) {
      const spelling = this.#idOf(keywords[at] as Keyword);
      const key = this.keyOf.values[spelling] as number;
      this.#lastRows.padTo(key + 1, -1);
      const lastRow = this.#lastRows.values[key] as number;
      if (lastRow === row) continue;
      this.#lastRows.values[key] = row;
      this.#entries.push(spelling);
      this.#rowsByKey.add(key, row, 0);
      if (lastRow < firstRow) (this.totals.values[spelling] as number)++;
    }
  }

  rows(size: number): Entries {
    this.#starts.padTo(size + 1, this.#entries.length);
    return { starts: this.#starts.values, entries: this.#entries.values };
  }

  find(value: string, group = ''): number | undefined {
    return this.#keyIds.get(`${foldedKey(group)}\0${foldedKey(value)}`);
  }

  /** Those of the first `size` rows that have any of these keywords. */
  having(size: number, values: readonly string[], group?: string): Bitset {
    const keys = new Set(values.flatMap((value) => this.find(value, group) ?? []));
    const entries = this.#rowsByKey.read([...keys]);
    const rows = emptySet(size);
    for (let at = 0, row = 0, { length } = entries; at < length; at++) {
      row = slotAfter(row, entries[at] as number);
      add(rows, row);
    }
    return rows;
  }

  spellingsIn(group = ''): readonly number[] {
    return this.#groups.get(foldedKey(group)) ?? [];
  }

  #idOf(keyword: Keyword): number {
    const { value, group = '', rank = 0 } = typeof keyword === 'string' ? { value: keyword } : keyword;
    const namesakes = this.#spellingIds.get(value) ?? [];
    for (const id of namesakes) if (this.spellings[id]?.group === group && this.spellings[id].rank === rank) return id;

    const id = this.spellings.push({ value, group, rank }) - 1;
    this.#spellingIds.set(value, [...namesakes, id]);
    const folded = `${foldedKey(group)}\0${foldedKey(value)}`;
    const key = this.#keyIds.get(folded) ?? this.keys.push({ folded, spellings: [] }) - 1;
    this.#keyIds.set(folded, key);
    this.keys[key]?.spellings.push(id);
    this.keyOf.push(key);
    this.totals.push(0);
    const members = this.#groups.get(foldedKey(group)) ?? [];
    this.#groups.set(foldedKey(group), members);
    members.push(id);
    return id;
  }
}

/** Rows that are only ever added. A field's column is made when a row first has it. */
export class Columns {
  readonly #numbers = new Map<string, NumberColumn>();
  readonly #keywords = new Map<string, KeywordColumn>();
  #firstRow = 0;
  /** For each row, the slot of the record that it belongs to. */
  readonly owners = new GrowingArray(Int32Array);

  /** Whether a record can have several of these rows. */
  readonly areParts: boolean;

  constructor(kind: 'records' | 'parts') {
    this.areParts = kind === 'parts';
  }

  get size(): number {
    return this.owners.length;
  }

  add(owner: number, { numbers, keywords }: Fields): void {
    const row = this.size;
    if (this.owners.values[row - 1] !== owner) this.#firstRow = row;
    this.owners.push(owner);
    for (const field in numbers) this.numbers(field).set(row, numbers[field] ?? null);
    for (const field in keywords) this.keywords(field).set(row, this.#firstRow, keywords[field] ?? []);
  }

  numbers(field: string): NumberColumn {
    const column = this.#numbers.get(field);
    if (column) return column;
    this.#numbers.set(field, new NumberColumn());
    return this.numbers(field);
  }

  keywords(field: string): KeywordColumn {
    const column = this.#keywords.get(field);
    if (column) return column;
    this.#keywords.set(field, new KeywordColumn());
    return this.keywords(field);
  }
}
