import { scratch } from '../scratch.ts';
import { type Matches, Ranking } from './ranking.ts';
import { type Readership, sectionWeights, type TextIndex } from './text-index.ts';
import { type Phrase, termsOf } from './words.ts';

/** A phrase's last word may be the start of a longer one. */
const stepsOf = (words: Phrase, { vocabulary }: TextIndex) =>
  words.map((word, at) => (at < words.length - 1 ? vocabulary.find(word) : vocabulary.startingWith(word)));

/** Adds up where any of the phrases stands, and returns in how many records. */
export function countPhrases(
  index: TextIndex,
  reader: Readership,
  phrases: readonly Phrase[],
  counts: Float32Array,
): number {
  const weights = sectionWeights(reader, 'strict');
  return phrases.reduce(
    (records, words) => records + index.count(stepsOf(words, index), reader.sees, weights, counts),
    0,
  );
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
export function findStrictly(index: TextIndex, reader: Readership, query: string): Uint8Array {
  const weights = sectionWeights(reader, 'strict');
  let [marks, left] = [scratch(Uint8Array, reader.sees.length), scratch(Uint8Array, reader.sees.length)];
  for (const [at, phrases] of termsOf(query).entries()) {
    [marks, left] = [left.fill(0), marks];
    const found = phrases.map((words) =>
      index.mark(stepsOf(words, index), at === 0 ? reader.sees : left, weights, marks),
    );
    if (!found.includes(true)) break;
  }
  return marks;
}
