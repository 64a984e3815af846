import { foldedKey, plainSpelling } from 'shelfline';
import type { Changes, Phrase, RecordChange } from 'shelfline/contracts';
import type { PhraseRow } from '../entities.ts';

/** What a phrase translates. */
export type Source = Pick<Phrase, 'kind' | 'original' | 'option'>;

export const keyOfText = (text: string): string => foldedKey(plainSpelling(text));

/** It starts with the original, so that it also serves to sort and search by that. */
export const keyOf = ({ kind, original, option }: Source): string =>
  `${keyOfText(original)}\t${kind}\t${keyOfText(option ?? '').slice(0, 255)}`;

/** The keys that can translate a text, nearest first: a value's translation for its own option beats that for any. */
export const keysFor = (source: Source): string[] =>
  source.option === null ? [keyOf(source)] : [keyOf(source), keyOf({ ...source, option: null })];

export function toPhrase({ key, ...phrase }: PhraseRow): Phrase {
  return phrase;
}

export function changeOf({ id, original, locale }: PhraseRow, changes: Changes): RecordChange {
  return { id, type: 'phrases', label: `${original.slice(0, 100).toWellFormed()} (${locale})`, changes };
}
