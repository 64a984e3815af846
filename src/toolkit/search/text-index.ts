import { GrowingArray } from '../arrays.ts';
import { type Bitset, has, wordsFor } from '../bitset.ts';
import { scratch, withScratch } from '../scratch.ts';
import { fold } from '../text.ts';
import { type Language, languageOf } from './language.ts';
import type { Occurrences } from './occurrences.ts';
import { occurrenceMask, Postings, slotAfter } from './postings.ts';
import type { SearchText } from './search-index.ts';
import { type TermColumn, TermColumns } from './term-columns.ts';
import { Vocabulary } from './vocabulary.ts';
import { codeWords, htmlWords, nameWords, wordsOf } from './words.ts';

/** What a read model searches of a record. */
export interface RecordText extends SearchText {
  /** The names of what it belongs to, such as its categories. Only the shoppers' search looks at them. */
  readonly context?: readonly string[];
  readonly staffOnly?: readonly string[];
}

/** Who is searching. */
export interface Readership {
  /** The records that they may find, among so many slots. */
  readonly sees: Bitset;
  readonly size: number;
  readonly isStaff: boolean;
}

const [title, codes, keywords, context, staffOnly, body, wholeCode] = [0, 1, 2, 3, 4, 5, 6];
const positionBits = 14;
const maxWords = 16_000;

/** How much an occurrence counts in each section. One that counts nothing is no match. */
export type SectionWeights = readonly number[];

/** `spelled` is for corrections, which never lead to a code. */
export function sectionWeights({ isStaff }: Readership, rule: 'strict' | 'loose' | 'spelled'): SectionWeights {
  const code = rule === 'spelled' ? 0 : 1;
  return [6, code, 1, rule === 'strict' ? 0 : 0.5, isStaff ? code : 0, 0.2, 0];
}

/** A word counts more in a short text. The usual lengths are fixed, so that other records never change a record's score. */
const shortness = (words: number, usual: number) => 1 / (0.25 + (0.75 * words) / usual);

/** Tells `A-1.5` from `A-15`, which share a term. A code of letters alone can be an ordinary word, so its case counts. */
function fingerprint(code: string): number {
  const text = /^[\p{L} ]+$/u.test(code) ? code : fold(code);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 37 + text.charCodeAt(at)) % 16_381;
  return hash;
}

/** For each word of a phrase, the terms that may stand there. */
type Steps = readonly (readonly number[])[];

const sectionOf = (entry: number) => (entry & occurrenceMask) >>> positionBits;

/** Where phrases end. Each search overwrites it. */
const following = new GrowingArray(Int32Array);

/** An inverted index with positions. Records are known by their slots, and are only ever added. */
export class TextIndex {
  readonly language: Language;
  readonly vocabulary: Vocabulary;
  readonly #postings = new Postings();
  readonly #columns = new TermColumns();
  /** For each slot, the shortness of its title and of its whole text. */
  readonly #shortness = new GrowingArray(Float64Array);
  /** Has a 1 for each term that is some record's whole code. */
  readonly #isCode = new GrowingArray(Uint8Array);

  constructor(language: string) {
    this.language = languageOf(language);
    this.vocabulary = new Vocabulary(this.language);
  }

  add(slot: number | undefined, text: RecordText): void {
    if (slot === undefined) return;
    const { vocabulary } = this;
    const postings = this.#postings;
    let position = 0;
    function put(section: number, words: readonly string[]): number {
      for (let at = 0; at < words.length && position < maxWords; at++)
        postings.add(vocabulary.termOf(words[at] as string), slot as number, (section << positionBits) | position++);
      return words.length;
    }

    const titleWords = put(title, nameWords(text.title));
    for (const code of text.codes ?? []) {
      put(codes, codeWords(code));
      const whole = wordsOf(code).join('');
      if (!whole) continue;
      const term = vocabulary.termOf(whole);
      postings.add(term, slot, (wholeCode << positionBits) | fingerprint(code));
      this.#isCode.padTo(term + 1, 0);
      this.#isCode.values[term] = 1;
    }
    for (const keyword of text.keywords ?? []) put(keywords, nameWords(keyword));
    for (const name of text.context ?? []) put(context, nameWords(name));
    for (const secret of text.staffOnly ?? []) put(staffOnly, codeWords(secret));
    put(body, text.html ? htmlWords(text.html) : []);

    this.#shortness.padTo(slot * 2 + 2, 0);
    this.#shortness.values[slot * 2] = shortness(titleWords, 6);
    this.#shortness.values[slot * 2 + 1] = shortness(position, 80);
  }

  /** The records among `slots` that have this very code. */
  withCode(code: string, slots: Bitset): number[] {
    const wanted = (wholeCode << positionBits) | fingerprint(code);
    const terms = this.vocabulary.find(wordsOf(code).join('')).filter((term) => this.#isCode.values[term]);
    const entries = this.#postings.read(terms);
    const found: number[] = [];
    for (let at = 0, slot = 0; at < entries.length; at++) {
      const entry = entries[at] as number;
      slot = slotAfter(slot, entry);
      if (entry >= 0 && (entry & occurrenceMask) === wanted && has(slots, slot)) found.push(slot);
    }
    return found;
  }

  /** Adds each place where the phrase stands to what has been found. */
  collect(phrase: Steps, weights: SectionWeights, found: Occurrences, factor = 1): void {
    const { common, rest } = this.#split(phrase, found.size);
    const entries = this.#find(rest, found.size);
    if (entries.length > 0) this.#addUp(entries, 0, weights, factor, found.counts, found.holders);
    for (const term of common) {
      const { counts, holders } = this.#columnOf(term, weights, found.size);
      found.addColumn(counts.values, holders.values, factor);
    }
  }

  /** A term that is in much of the catalog is quicker read from a column, where its positions do not matter. */
  #split(phrase: Steps, size: number): { common: number[]; rest: Steps } {
    const [terms = []] = phrase;
    const isCommon = (term: number) => this.#postings.lengthOf(term) * 3 > size;
    const common = phrase.length === 1 ? terms.filter(isCommon) : [];
    return { common, rest: common.length > 0 ? [terms.filter((term) => !isCommon(term))] : phrase };
  }

  #columnOf(term: number, weights: SectionWeights, size: number): TermColumn {
    const column = this.#columns.of(term, weights);
    const { counts, holders } = column;
    const entries = this.#postings.read([term], column.entriesRead);
    counts.padTo(size, 0);
    holders.padTo(wordsFor(size), 0);
    column.lastSlot = this.#addUp(entries, column.lastSlot, weights, 1, counts.values, holders.values);
    column.entriesRead += entries.length;
    return column;
  }

  /** Goes on from the slot that the entry before these is in, and returns the slot of the last. */
  #addUp(
    entries: Int32Array,
    lastSlot: number,
    weights: SectionWeights,
    factor: number,
    counts: Float32Array,
    holders: Bitset,
  ): number {
    const shortness = this.#shortness.values;
    const worth = Float64Array.from(weights, (weight) => weight * factor);
    let slot = lastSlot;
    for (let at = 0, { length } = entries; at < length; at++) {
      const entry = entries[at] as number;
      slot = slotAfter(slot, entry);
      if (entry < 0) continue;
      const section = sectionOf(entry);
      const weight = (worth[section] as number) * (shortness[slot * 2 + +(section !== title)] as number);
      (counts[slot] as number) += weight;
      (holders[slot >>> 5] as number) |= +(weight > 0) << slot;
    }
    return slot;
  }

  /** The entries at which the phrase ends. */
  #find(phrase: Steps, size: number): Int32Array {
    const [first = [], ...rest] = phrase.some((terms) => terms.length === 0) ? [] : phrase;
    let entries = this.#postings.read(first);
    for (const terms of rest) if (entries.length > 0) entries = this.#following(entries, terms, size);
    return entries;
  }

  /** The entries of the terms that come right after one of these. */
  #following(earlier: Int32Array, terms: readonly number[], size: number): Int32Array {
    following.length = 0;
    withScratch(() => {
      // Each slot's earlier occurrences become a linked list. The first entry only names a slot, so 0 can end a list.
      const heads = scratch(Int32Array, size);
      const links = scratch(Int32Array, earlier.length);
      const occurrences = scratch(Int32Array, earlier.length);
      for (let at = 0, slot = 0; at < earlier.length; at++) {
        const entry = earlier[at] as number;
        slot = slotAfter(slot, entry);
        if (entry < 0) continue;
        links[at] = heads[slot] as number;
        occurrences[at] = entry & occurrenceMask;
        heads[slot] = at;
      }

      const entries = this.#postings.read(terms);
      for (let at = 0, slot = 0; at < entries.length; at++) {
        const entry = entries[at] as number;
        slot = slotAfter(slot, entry);
        if (entry < 0 || sectionOf(entry) === wholeCode) continue;
        const occurrence = entry & occurrenceMask;
        let link = heads[slot] as number;
        while (link > 0 && occurrences[link] !== occurrence - 1) link = links[link] as number;
        if (link === 0) continue;
        following.push(~slot);
        following.push(occurrence);
      }
    });
    return following.values.subarray(0, following.length);
  }
}
