import { GrowingArray } from '../arrays.ts';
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
const positionMask = (1 << positionBits) - 1;
const maxWords = 16_000;

/** How much an occurrence counts in each section. One that counts nothing is no match. */
export type SectionWeights = readonly number[];

/** `spelled` is for corrections, which never lead to a code. */
export function sectionWeights({ isStaff }: Readership, rule: 'strict' | 'loose' | 'spelled'): SectionWeights {
  const code = rule === 'spelled' ? 0 : 1;
  return [6, code, 1, rule === 'strict' ? 0 : 1, isStaff ? code : 0, 0.2, 0];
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
    const found: number[] = [];
    for (const term of this.vocabulary.find(wordsOf(code).join('')))
      this.#postings.each(term, slots, (slot, occurrence) => occurrence === wanted && found.push(slot));
    return found;
  }

  /**
   * Adds to `counts` the weight of each place where the phrase stands. Each step of a phrase is the terms that may
   * stand there. Returns the sum of what it added.
   */
  count(
    phrase: readonly (readonly number[])[],
    slots: Uint8Array,
    weights: SectionWeights,
    counts: Float32Array,
    factor = 1,
  ): number {
    if (phrase.length === 0 || phrase.some((terms) => terms.length === 0)) return 0;
    const shortness = this.#shortness.values;
    let sum = 0;
    function tally(slot: number, occurrence: number): void {
      const section = occurrence >>> positionBits;
      const weight =
        (weights[section] as number) * factor * (shortness[slot * 2 + Number(section !== title)] as number);
      (counts[slot] as number) += weight;
      sum += weight;
    }

    let before: Places | undefined;
    for (const [step, terms] of phrase.entries()) {
      const earlier = before;
      const places = step < phrase.length - 1 ? new Places(slots.length) : undefined;
      const keep = places ? (slot: number, occurrence: number) => places.add(slot, occurrence) : tally;
      const visit = earlier
        ? (slot: number, occurrence: number) =>
            (occurrence & positionMask) > 0 && earlier.has(slot, occurrence - 1) && keep(slot, occurrence)
        : keep;
      for (const term of terms) this.#postings.each(term, earlier?.slots ?? slots, visit);
      before = places;
    }
    return sum;
  }
}

/** Where the start of a phrase has been found: a linked list of occurrences for each slot. */
class Places {
  readonly slots: Uint8Array;
  readonly #heads: Int32Array;
  readonly #links = new GrowingArray(Int32Array);

  constructor(size: number) {
    this.slots = new Uint8Array(size);
    this.#heads = new Int32Array(size);
  }

  add(slot: number, occurrence: number): void {
    this.#links.push(occurrence);
    this.#links.push(this.#heads[slot] as number);
    this.#heads[slot] = this.#links.length;
    this.slots[slot] = 1;
  }

  has(slot: number, occurrence: number): boolean {
    const links = this.#links.values;
    for (let at = this.#heads[slot] as number; at > 0; at = links[at - 1] as number) {
      if (links[at - 2] === occurrence) return true;
    }
    return false;
  }
}
