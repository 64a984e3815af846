import { bestOf, compareValues } from '../arrays.ts';
import { countOf, difference, emptySet, has, membersOf, setOf, union } from '../bitset.ts';
import { withScratch } from '../scratch.ts';
import { Occurrences } from './occurrences.ts';
import { type Matches, Ranking } from './ranking.ts';
import { findPhrases, matchStrictly } from './strict.ts';
import { type Synonyms, synonymsOf } from './synonyms.ts';
import { type Readership, sectionWeights, type TextIndex } from './text-index.ts';
import { isSpelled } from './vocabulary.ts';
import { type Phrase, termsOf, wordsOf } from './words.ts';

const maxWords = 16;
const maxSynonymWords = 4;
const enoughFullMatches = 10;
const maxPartialMatches = 30;
/** More than any score, so that a better kind of match always comes first. */
const tier = 1e7;

/** How much each kind of occurrence counts, beside the word as it was typed. */
const worth = { otherForm: 0.8, synonym: 0.7, respaced: 0.8, prefix: 0.15 };

export interface LooseMatches extends Matches {
  /** The slots of the matches that lack a word. */
  readonly partial: readonly number[];
  readonly correction: string | null;
}

interface Options {
  readonly synonyms: Synonyms;
  /** By slot. They decide among equally good partial matches. */
  readonly ids: readonly string[];
  readonly weights?: readonly number[] | undefined;
}

/** A word of the query, or a code such as `AB-12`, which must be found as it is. */
interface Word {
  text: string;
  readonly code?: readonly Phrase[] | undefined;
}

function wordsIn(query: string): Word[] {
  const words = query.split(/\s+/).flatMap((chunk): Word[] => {
    const texts = wordsOf(chunk, true);
    return texts.length > 1 && /\p{N}/u.test(chunk)
      ? [{ text: chunk, code: termsOf(chunk)[0] }]
      : texts.map((text) => ({ text }));
  });
  return words.slice(0, maxWords);
}

/** The nearest word that the reader's records have, and among equally near ones the commonest. */
function correct(word: string, index: TextIndex, reader: Readership): string | undefined {
  if (word.length < 4 || !isSpelled(word)) return undefined;
  const { vocabulary, language } = index;
  const stem = language.stem(word);
  const weights = sectionWeights(reader, 'spelled');
  const usesOf = (term: number) =>
    withScratch(() => {
      const found = new Occurrences(reader.size);
      index.collect([[term]], weights, found);
      return countOf(found.among(reader.sees));
    });
  const candidates = [
    ...vocabulary.near(word, word.length < 8 ? 1 : 2),
    // The catalog may have the word in another form only.
    ...(stem !== word && stem.length >= 4 ? vocabulary.near(stem, 1) : []).map(({ term }) => ({ term, errors: 2 })),
  ];
  const [best] = candidates
    .map(({ term, errors }) => ({
      errors,
      text: vocabulary.words[term] as string,
      uses: usesOf(term),
    }))
    .filter(({ uses }) => uses > 0)
    .sort((a, b) => a.errors - b.errors || b.uses - a.uses || compareValues(a.text, b.text));
  return best?.text;
}

/** The occurrences of a word, in all the ways in which a record may say it. */
function findWord(
  words: readonly Word[],
  at: number,
  index: TextIndex,
  reader: Readership,
  synonyms: Synonyms,
): Occurrences {
  const { vocabulary, language } = index;
  const text = words[at]?.text ?? '';
  const weights = sectionWeights(reader, 'loose');
  const found = new Occurrences(reader.size);
  const count = (phrase: readonly (readonly number[])[], factor: number) =>
    index.collect(phrase, weights, found, factor);
  const formsOf = (word: string) => vocabulary.withStemOf(word);

  const [typed] = vocabulary.find(text);
  const forms = formsOf(text);
  count([vocabulary.find(text)], 1);
  count([forms.filter((term) => term !== typed)], worth.otherForm);
  if (text.length >= 3 || at === words.length - 1)
    count([vocabulary.startingWith(text).filter((term) => !forms.includes(term))], worth.prefix);

  for (let cut = 1; cut < text.length - 1; cut++) {
    const start = vocabulary.find(text.slice(0, cut));
    if (start.length > 0) count([start, formsOf(text.slice(cut))], worth.respaced);
  }
  for (let start = Math.max(0, at - maxSynonymWords + 1); start <= at; start++) {
    for (let end = at + 1; end <= Math.min(words.length, start + maxSynonymWords); end++) {
      const span = words.slice(start, end).map((word) => word.text);
      if (span.length === 2) count([formsOf(span.join(''))], worth.respaced);
      for (const phrase of synonymsOf(span, synonyms, language)) count(phrase.map(formsOf), worth.synonym);
    }
  }
  return found;
}

/** The shoppers' search: the strict matches, then those that hold every word in some form, then a few partial ones. */
export function matchLoosely(
  index: TextIndex,
  reader: Readership,
  query: string,
  { synonyms, ids, weights }: Options,
): LooseMatches {
  const { sees, size } = reader;
  const ranking = new Ranking(sees, weights);
  const withCode = index.withCode(query, sees);
  if (withCode.length > 0) {
    const scoresOf = (slots: Int32Array) => ranking.scoresOf(slots);
    return { found: setOf(withCode, size), scoresOf, weights: [], partial: [], correction: null };
  }

  const words = wordsIn(query);
  const { stopWords } = index.language;
  const hasOthers = words.some(({ text }) => !stopWords.has(text));
  let holdingAll = words.length > 0 ? sees : emptySet(size);
  let holdingAny = emptySet(size);
  let isCorrected = false;
  for (const [at, word] of words.entries()) {
    const isRequired = !hasOthers || !stopWords.has(word.text);
    let found = word.code ? findPhrases(index, reader, word.code) : findWord(words, at, index, reader, synonyms);
    const isUnknown = isRequired && !word.code && countOf(found.among(sees)) === 0;
    const correction = isUnknown && correct(word.text, index, reader);
    if (correction) {
      word.text = correction;
      isCorrected = true;
      found = findWord(words, at, index, reader, synonyms);
    }
    ranking.add(found, isRequired);
    if (!isRequired) continue;
    holdingAll = found.among(holdingAll);
    holdingAny = union(holdingAny, found.among(sees));
  }

  const exact = matchStrictly(index, reader, query).found;
  const full = union(exact, holdingAll);
  function scoresOf(slots: Int32Array): Float64Array {
    const scores = ranking.scoresOf(slots);
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at] as number;
      (scores[slot] as number) += (+has(full, slot) + +has(exact, slot)) * tier;
    }
    return scores;
  }

  const others = membersOf(countOf(full) < enoughFullMatches ? difference(holdingAny, full) : emptySet(0));
  const scores = ranking.scoresOf(others);
  const partial = bestOf(
    others,
    maxPartialMatches,
    scores,
    (a, b) => (scores[b] as number) - (scores[a] as number) || compareValues(ids[a] as string, ids[b] as string),
  );
  const correction = isCorrected ? words.map(({ text }) => text).join(' ') : null;
  return { found: union(full, setOf(partial, size)), scoresOf, weights: ranking.weights, partial, correction };
}
