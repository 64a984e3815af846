import { GrowingArray } from '../arrays.ts';
import { scratch, withScratch } from '../scratch.ts';
import { fold } from '../text.ts';
import { type Language, languageOf } from './language.ts';
import { Postings } from './postings.ts';
import type { SearchText } from './search-index.ts';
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
  /** Has a 1 for each record that they may find. */
  readonly sees: Uint8Array;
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

/** An inverted index with positions. Records are known by their slots, and are only ever added. */
export class TextIndex {
  readonly language: Language;
  readonly vocabulary: Vocabulary;
  readonly #postings = new Postings();
  /** For each slot, the shortness of its title and of its whole text. */
  readonly #shortness = new GrowingArray(Float64Array);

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
      if (whole) postings.add(vocabulary.termOf(whole), slot, (wholeCode << positionBits) | fingerprint(code));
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
  withCode(code: string, slots: Uint8Array): number[] {
    const wanted = (wholeCode << positionBits) | fingerprint(code);
    const pairs = this.#postings.read(this.vocabulary.find(wordsOf(code).join('')), slots);
    const found: number[] = [];
    for (let at = 0; at < pairs.length; at += 2) if (pairs[at + 1] === wanted) found.push(pairs[at] as number);
    return found;
  }

  /**
   * Adds to `counts` the weight of each place where the phrase stands. Each step of a phrase is the terms that may
   * stand there. Returns how many records it is the first to count.
   */
  count(
    phrase: readonly (readonly number[])[],
    slots: Uint8Array,
    weights: SectionWeights,
    counts: Float32Array,
    factor = 1,
  ): number {
    const pairs = this.#find(phrase, slots);
    if (pairs.length === 0) return 0;
    const shortness = this.#shortness.values;
    const worth = Float64Array.from(weights, (weight) => weight * factor);
    let records = 0;
    for (let at = 0, { length } = pairs; at < length; at += 2) {
      const slot = pairs[at] as number;
      const section = (pairs[at + 1] as number) >>> positionBits;
      const before = counts[slot] as number;
      const weight = (worth[section] as number) * (shortness[slot * 2 + +(section !== title)] as number);
      counts[slot] = before + weight;
      records += +(before === 0) & +(weight > 0);
    }
    return records;
  }

  /** Like `count`, but only sets a 1 for each record. Returns whether there is any. */
  mark(phrase: readonly (readonly number[])[], slots: Uint8Array, weights: SectionWeights, marks: Uint8Array): boolean {
    const pairs = this.#find(phrase, slots);
    const sections = weights.reduce((bits, weight, section) => bits | (+(weight > 0) << section), 0);
    let found = 0;
    for (let at = 0, { length } = pairs; at < length; at += 2) {
      const counts = (sections >>> ((pairs[at + 1] as number) >>> positionBits)) & 1;
      (marks[pairs[at] as number] as number) |= counts;
      found |= counts;
    }
    return found === 1;
  }

  /** Where the phrase ends, as pairs of a slot and an occurrence. */
  #find(phrase: readonly (readonly number[])[], slots: Uint8Array): Int32Array {
    const [first = [], ...rest] = phrase.some((terms) => terms.length === 0) ? [] : phrase;
    let pairs = this.#postings.read(first, slots);
    for (const terms of rest)
      if (pairs.length > 0) pairs = withScratch(() => this.#following(pairs, terms, slots.length));
    return pairs;
  }

  /** The occurrences of the terms that come right after one of these. */
  #following(earlier: Int32Array, terms: readonly number[], size: number): Int32Array {
    // Each slot's earlier occurrences become a linked list.
    const slots = scratch(Uint8Array, size);
    const heads = scratch(Int32Array, size);
    const links = scratch(Int32Array, earlier.length);
    for (let at = 0; at < earlier.length; at += 2) {
      const slot = earlier[at] as number;
      links[at] = heads[slot] as number;
      links[at + 1] = earlier[at + 1] as number;
      heads[slot] = at + 2;
      slots[slot] = 1;
    }

    const pairs = this.#postings.read(terms, slots);
    let kept = 0;
    for (let at = 0; at < pairs.length; at += 2) {
      const slot = pairs[at] as number;
      const occurrence = pairs[at + 1] as number;
      let link = occurrence >>> positionBits === wholeCode ? 0 : (heads[slot] as number);
      while (link > 0 && links[link - 1] !== occurrence - 1) link = links[link - 2] as number;
      if (link === 0) continue;
      pairs[kept++] = slot;
      pairs[kept++] = occurrence;
    }
    return pairs.subarray(0, kept);
  }
}
