import { scratch } from '../scratch.ts';
import { type Matches, Ranking } from './ranking.ts';
import { type Readership, sectionWeights, type TextIndex } from './text-index.ts';
import { type Phrase, termsOf } from './words.ts';

/** Adds up where any of the phrases stands, and returns in how many records. A phrase's last word may be the start of a longer one. */
export function countPhrases(
  index: TextIndex,
  reader: Readership,
  phrases: readonly Phrase[],
  counts: Float32Array,
): number {
  const { vocabulary } = index;
  let records = 0;
  for (const words of phrases) {
    const steps = words.map((word, at) =>
      at < words.length - 1 ? vocabulary.find(word) : vocabulary.startingWith(word),
    );
    records += index.count(steps, reader.sees, sectionWeights(reader, 'strict'), counts);
  }
  return records;
}

/** The records that hold every piece of the query. A query with no letter or digit finds nothing. */
export function matchStrictly(
  index: TextIndex,
  reader: Readership,
  query: string,
  weights?: readonly number[],
): Matches {
  const pieces = termsOf(query);
  const ranking = new Ranking(reader.sees, weights);
  for (const [at, phrases] of pieces.entries()) {
    if (at > 0 && !ranking.held.includes(at)) break;
    ranking.add(countPhrases(index, reader, phrases, ranking.counts));
  }
  return { marks: ranking.holding(pieces.length), scores: ranking.scores, weights: ranking.weights };
}

/** The same records without their scores, which is quicker: each piece is sought only among those that are left. */
export function findStrictly(index: TextIndex, reader: Readership, query: string, counts: Float32Array): Uint8Array {
  const marks = scratch(Uint8Array, reader.sees.length);
  for (const [at, phrases] of termsOf(query).entries()) {
    const found = countPhrases(index, at === 0 ? reader : { ...reader, sees: marks }, phrases, counts.fill(0));
    if (found === 0) return marks.fill(0);
    for (let slot = 0, { length } = marks; slot < length; slot++) marks[slot] = +((counts[slot] as number) > 0);
  }
  return marks;
}
