import { bisect, compareValues } from '../arrays.ts';
import type { Language } from './language.ts';

/** Only these have stems and typing errors: no number, no code, and no pair from a script without spaces. */
export const isSpelled = (word: string): boolean => word.length > 2 && !/\p{N}/u.test(word);

/** A bit for each letter, so that most words are ruled out as corrections without comparing them. */
function lettersOf(word: string): number {
  let letters = 0;
  for (let at = 0; at < word.length; at++) letters |= 1 << (word.charCodeAt(at) % 31);
  return letters;
}

function hasMoreBitsThan(bits: number, count: number): boolean {
  let rest = bits;
  for (let cleared = 0; cleared < count; cleared++) rest &= rest - 1;
  return rest !== 0;
}

/** How many letters must be added, dropped, replaced or swapped with their neighbour. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (previous[j - 1] as number) + Number(a[i - 1] !== b[j - 1]),
        isSwapped ? (twoBack[j - 2] as number) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] as number;
}

interface Bucket {
  readonly terms: number[];
  sorted: number;
}

/** Every word that has been indexed, under a number: its term. It may hold words that no visible record has. */
export class Vocabulary {
  readonly words: string[] = [];
  readonly #language: Language;
  readonly #terms = new Map<string, number>();
  readonly #byInitial = new Map<number, Bucket>();
  readonly #byStem = new Map<string, number[]>();
  /** For each length, pairs of a term and its letters. */
  readonly #byLength: number[][] = [];

  constructor(language: Language) {
    this.#language = language;
  }

  /** Adds the word if it is new. */
  termOf(word: string): number {
    return this.#terms.get(word) ?? this.#add(word);
  }

  find(word: string): number[] {
    const term = this.#terms.get(word);
    return term === undefined ? [] : [term];
  }

  withStemOf(word: string): readonly number[] {
    return isSpelled(word) ? (this.#byStem.get(this.#language.stem(word)) ?? []) : this.find(word);
  }

  startingWith(prefix: string): number[] {
    const terms = this.#sorted(prefix.charCodeAt(0));
    const wordAt = (at: number) => this.words[terms[at] as number] as string;
    const start = bisect(terms.length, (at) => wordAt(at) < prefix);
    const end = bisect(terms.length, (at) => at < start || wordAt(at).startsWith(prefix));
    return terms.slice(start, end);
  }

  /** The terms that are so many typing errors away at most. */
  near(word: string, maxErrors: number): { term: number; errors: number }[] {
    const letters = lettersOf(word);
    const found: { term: number; errors: number }[] = [];
    for (const pairs of this.#byLength.slice(word.length - maxErrors, word.length + maxErrors + 1)) {
      for (let at = 0; at < (pairs?.length ?? 0); at += 2) {
        const [term, theirs] = [pairs[at] as number, pairs[at + 1] as number];
        if (hasMoreBitsThan(letters & ~theirs, maxErrors) || hasMoreBitsThan(theirs & ~letters, maxErrors)) continue;
        const errors = editDistance(word, this.words[term] as string);
        if (errors <= maxErrors) found.push({ term, errors });
      }
    }
    return found;
  }

  #add(slice: string): number {
    // V8 keeps a long substring as a view, which would hold on to the whole description.
    const word = slice.length > 12 ? Buffer.from(slice).toString() : slice;
    const term = this.words.push(word) - 1;
    this.#terms.set(word, term);
    const bucket = this.#byInitial.get(word.charCodeAt(0));
    if (bucket) bucket.terms.push(term);
    else this.#byInitial.set(word.charCodeAt(0), { terms: [term], sorted: 0 });
    if (isSpelled(word)) {
      const stem = this.#language.stem(word);
      this.#byStem.set(stem, [...(this.#byStem.get(stem) ?? []), term]);
      this.#byLength[word.length] ??= [];
      this.#byLength[word.length]?.push(term, lettersOf(word));
    }
    return term;
  }

  /** The terms with this first letter, which are sorted when they are needed. */
  #sorted(initial: number): readonly number[] {
    const bucket = this.#byInitial.get(initial) ?? { terms: [], sorted: 0 };
    const { terms } = bucket;
    const compare = (a: number, b: number) => compareValues(this.words[a] as string, this.words[b] as string);
    if (terms.length - bucket.sorted > 100) terms.sort(compare);
    else {
      for (const term of terms.splice(bucket.sorted))
        terms.splice(
          bisect(terms.length, (at) => compare(terms[at] as number, term) < 0),
          0,
          term,
        );
    }
    bucket.sorted = terms.length;
    return terms;
  }
}
