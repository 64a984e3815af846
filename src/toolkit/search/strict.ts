import { type Matches, Ranking } from './ranking.ts';
import { type Readership, sectionWeights, type TextIndex } from './text-index.ts';
import { type Phrase, termsOf } from './words.ts';

/** Adds up where any of the phrases stands. Its last word may be the start of a longer one. */
export function countPhrases(
  index: TextIndex,
  reader: Readership,
  phrases: readonly Phrase[],
  counts: Float32Array,
): void {
  const { vocabulary } = index;
  for (const words of phrases) {
    const steps = words.map((word, at) =>
      at < words.length - 1 ? vocabulary.find(word) : vocabulary.startingWith(word),
    );
    index.count(steps, reader.sees, sectionWeights(reader, 'strict'), counts);
  }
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
  const counts = new Float32Array(reader.sees.length);
  for (const [at, phrases] of pieces.entries()) {
    if (at > 0 && !ranking.held.includes(at)) break;
    countPhrases(index, reader, phrases, counts.fill(0));
    ranking.add(counts);
  }
  return { marks: ranking.holding(pieces.length), scores: ranking.scores, weights: ranking.weights };
}
