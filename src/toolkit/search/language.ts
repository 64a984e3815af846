import { createRequire } from 'node:module';
import type * as Snowball from 'snowball-stemmers';
import { fold } from '../text.ts';

/** Snowball's name for each language that it has, and the small words that a match need not hold. */
const languages: Readonly<Record<string, readonly [stemmer: string, stopWords?: string]>> = {
  ar: ['arabic'],
  ca: ['catalan'],
  cs: ['czech'],
  da: ['danish', 'af en et for i med og på til'],
  de: ['german', 'aus das der die ein eine für im in mit und von zum zur'],
  en: ['english', 'a an and at by for from in of on or s that the to with'],
  es: ['spanish', 'con de del el en la las los para por un una y'],
  eu: ['basque'],
  fi: ['finnish'],
  fr: ['french', 'à au aux avec d de des du en et l la le les pour un une'],
  ga: ['irish'],
  hu: ['hungarian'],
  hy: ['armenian'],
  it: ['italian', 'a con da del di e il in l la le per un una'],
  nb: ['norwegian', 'av en et for i med og på til'],
  nl: ['dutch', 'de een en het in met op van voor'],
  no: ['norwegian', 'av en et for i med og på til'],
  pt: ['portuguese', 'a com da de do e em o para um uma'],
  ro: ['romanian'],
  ru: ['russian', 'в для и из к на от по с со'],
  sl: ['slovene'],
  sv: ['swedish', 'av en ett för i med och på till'],
  ta: ['tamil'],
  tr: ['turkish'],
};

/** The English plurals that shops use and Snowball misses. */
const singularOf = (word: string) =>
  word
    .replace(/^((?:wo|gentle|sports)?)m[ae]ns?$/, '$1man')
    .replace(/^childrens?$/, 'child')
    .replace(/^feet$/, 'foot')
    .replace(/(shel|scar|lea|loa|hal|cal|wol)ves$/, '$1f')
    .replace(/knives$/, 'knife');

export interface Language {
  /** Takes a folded word. In a language that has no stemmer, a word is its own stem. */
  stem(word: string): string;
  readonly stopWords: ReadonlySet<string>;
}

const known = new Map<string, Language>();

export function languageOf(tag: string): Language {
  const language = known.get(tag) ?? newLanguage(tag);
  known.set(tag, language);
  return language;
}

function newLanguage(tag: string): Language {
  const [name, stopWords = ''] = languages[tag.toLowerCase().replace(/-.*/, '')] ?? [];
  let stemmer: Snowball.Stemmer | undefined;
  return {
    stopWords: new Set(fold(stopWords).split(' ')),
    stem(word) {
      if (!name) return word;
      stemmer ??= (createRequire(import.meta.url)('snowball-stemmers') as typeof Snowball).newStemmer(name);
      return stemmer.stem(name === 'english' ? singularOf(word) : word);
    },
  };
}
