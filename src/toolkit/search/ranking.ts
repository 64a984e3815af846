/** Sums the BM25 scores of a query's words, and counts how many of them each record holds. */
export class Ranking {
  readonly scores: Float64Array;
  readonly held: Uint8Array;
  /** How much each word counts: the rarer, the more. */
  readonly weights: number[] = [];
  readonly #given: readonly number[];
  readonly #records: number;

  constructor(sees: Uint8Array, given: readonly number[] = []) {
    let records = 0;
    for (let slot = 0; slot < sees.length; slot++) records += sees[slot] as number;
    this.scores = new Float64Array(sees.length);
    this.held = new Uint8Array(sees.length);
    this.#given = given;
    this.#records = records;
  }

  /** Takes a word's weighted occurrences in each record. A word that is not required only adds to the score. */
  add(counts: Float32Array, isRequired = true): void {
    const { scores, held } = this;
    let holders = 0;
    for (let slot = 0; slot < counts.length; slot++) holders += Number((counts[slot] as number) > 0);
    const rarity = Math.log(1 + (this.#records - holders + 0.5) / (holders + 0.5));
    const weight = this.#given[this.weights.length] ?? (isRequired ? rarity : rarity / 4);
    this.weights.push(weight);
    const step = Number(isRequired);
    for (let slot = 0; slot < counts.length; slot++) {
      const count = counts[slot] as number;
      if (count === 0) continue;
      // Rounding hides the order in which occurrences were added up, which differs from one process to the next.
      (scores[slot] as number) += Math.round((1e3 * weight * count) / (count + 2));
      (held[slot] as number) += step;
    }
  }

  /** Has a 1 for each record that holds so many words. */
  holding(words: number): Uint8Array {
    const { held } = this;
    const marks = new Uint8Array(held.length);
    if (words > 0) for (let slot = 0; slot < held.length; slot++) marks[slot] = Number(held[slot] === words);
    return marks;
  }
}

export interface Matches extends Pick<Ranking, 'scores' | 'weights'> {
  /** Has a 1 for each record that was found. */
  readonly marks: Uint8Array;
}
