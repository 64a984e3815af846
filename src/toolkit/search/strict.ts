import { countOf, emptySet } from '../bitset.ts';
import { Occurrences } from './occurrences.ts';
import { type Matches, Ranking } from './ranking.ts';
import { type Readership, sectionWeights, type TextIndex } from './text-index.ts';
import { type Phrase, termsOf } from './words.ts';

/** A phrase's last word may be the start of a longer one. */
const stepsOf = (words: Phrase, { vocabulary }: TextIndex) =>
  words.map((word, at) => (at < words.length - 1 ? vocabulary.find(word) : vocabulary.startingWith(word)));

/** Where any of the phrases stands. */
export function findPhrases(index: TextIndex, reader: Readership, phrases: readonly Phrase[]): Occurrences {
  const found = new Occurrences(reader.size);
  for (const words of phrases) index.collect(stepsOf(words, index), sectionWeights(reader, 'strict'), found);
  return found;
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
  let found = pieces.length > 0 ? reader.sees : emptySet(reader.size);
  for (const phrases of pieces) {
    const piece = findPhrases(index, reader, phrases);
    ranking.add(piece);
    found = piece.among(found);
    if (countOf(found) === 0) break;
  }
  return { found, weights: ranking.weights, scoresOf: (slots) => ranking.scoresOf(slots) };
}
