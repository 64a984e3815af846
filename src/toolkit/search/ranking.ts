import { countMarks } from '../read-model/marks.ts';
import { scratch } from '../scratch.ts';

/** Sums the BM25 scores of a query's words, and counts how many of them each record holds. */
export class Ranking {
  readonly scores: Float64Array;
  readonly held: Uint8Array;
  /** The next word's weighted occurrences in each record. `add` takes them, and leaves zeros. */
  readonly counts: Float32Array;
  /** How much each word counts: the rarer, the more. */
  readonly weights: number[] = [];
  readonly #given: readonly number[];
  readonly #records: number;

  constructor(sees: Uint8Array, given: readonly number[] = []) {
    this.scores = scratch(Float64Array, sees.length);
    this.held = scratch(Uint8Array, sees.length);
    this.counts = scratch(Float32Array, sees.length);
    this.#given = given;
    this.#records = countMarks(sees);
  }

  /** Takes a word that so many records hold. One that is not required only adds to the score. */
  add(holders: number, isRequired = true): void {
    const { scores, held, counts } = this;
    const rarity = Math.log(1 + (this.#records - holders + 0.5) / (holders + 0.5));
    const weight = this.#given[this.weights.length] ?? (isRequired ? rarity : rarity / 4);
    this.weights.push(weight);
    const step = +isRequired;
    for (let slot = 0, length = holders > 0 ? counts.length : 0; slot < length; slot++) {
      const count = counts[slot] as number;
      // Whole numbers hide the order in which occurrences were added up, which differs from one process to the next.
      (scores[slot] as number) += ((1e3 * weight * count) / (count + 2)) | 0;
      (held[slot] as number) += step & +(count > 0);
    }
    counts.fill(0);
  }

  /** Has a 1 for each record that holds so many words. */
  holding(words: number): Uint8Array {
    const { held } = this;
    const marks = scratch(Uint8Array, held.length);
    for (let slot = 0, length = words > 0 ? held.length : 0; slot < length; slot++)
      marks[slot] = +(held[slot] === words);
    return marks;
  }
}

export interface Matches extends Pick<Ranking, 'scores' | 'weights'> {
  /** Has a 1 for each record that was found. */
  readonly marks: Uint8Array;
}
