import { type Bitset, countOf } from '../bitset.ts';
import { scratch, withScratch } from '../scratch.ts';
import type { Occurrences } from './occurrences.ts';

/** Sums the BM25 scores of a query's words. */
export class Ranking {
  /** How much each word counts: the rarer, the more. */
  readonly weights: number[] = [];
  readonly #words: Occurrences[] = [];
  readonly #given: readonly number[];
  readonly #sees: Bitset;

  constructor(sees: Bitset, given: readonly number[] = []) {
    this.#given = given;
    this.#sees = sees;
  }

  /** A word that is not required counts a quarter. */
  add(word: Occurrences, isRequired = true): void {
    const holders = countOf(word.among(this.#sees));
    const rarity = Math.log(1 + (countOf(this.#sees) - holders + 0.5) / (holders + 0.5));
    this.weights.push(this.#given[this.weights.length] ?? (isRequired ? rarity : rarity / 4));
    this.#words.push(word);
  }

  /** By slot. Only the slots that are given are scored. */
  scoresOf(slots: Int32Array): Float64Array {
    const scores = scratch(Float64Array, (slots.at(-1) ?? 0) + 1);
    for (const [at, word] of this.#words.entries())
      withScratch(() => word.score(slots, this.weights[at] as number, scores));
    return scores;
  }
}

export interface Matches extends Pick<Ranking, 'weights' | 'scoresOf'> {
  readonly found: Bitset;
}
