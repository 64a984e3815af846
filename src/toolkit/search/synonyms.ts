import type { Language } from './language.ts';
import { isSpelled } from './vocabulary.ts';
import { type Phrase, wordsOf } from './words.ts';

type Groups = readonly (readonly string[])[];
/** The groups of each domain that has some. */
export type Synonyms = readonly Groups[];

const analysed = new WeakMap<Groups, WeakMap<Language, Map<string, Phrase[]>>>();

const keyOf = (words: Phrase, language: Language) =>
  words.map((word) => (isSpelled(word) ? language.stem(word) : word)).join(' ');

function analyse(groups: Groups, language: Language): Map<string, Phrase[]> {
  const byLanguage = analysed.get(groups) ?? new WeakMap();
  analysed.set(groups, byLanguage);
  const known = byLanguage.get(language);
  if (known) return known;

  const meanings = new Map<string, Phrase[]>();
  for (const group of groups) {
    const phrases = group.map((entry) => wordsOf(entry, true));
    for (const phrase of phrases) {
      const key = keyOf(phrase, language);
      meanings.set(key, [...(meanings.get(key) ?? []), ...phrases.filter((other) => other !== phrase)]);
    }
  }
  byLanguage.set(language, meanings);
  return meanings;
}

/** The other phrases that mean what these words do, in any of their forms. */
export function synonymsOf(words: Phrase, synonyms: Synonyms, language: Language): Phrase[] {
  return synonyms.flatMap(
    (groups) => (groups.length > 0 && analyse(groups, language).get(keyOf(words, language))) || [],
  );
}
