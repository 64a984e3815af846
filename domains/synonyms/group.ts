import { fold, plainSpelling } from 'shelfline';
import { type Changes, invalid, type RecordChange, type SynonymGroup } from 'shelfline/contracts';
import type { SynonymGroupRow } from './entities.ts';

export const entryKey = (entry: string): string => plainSpelling(fold(entry));

export const wordsKeyOf = (words: readonly string[]): string => words.map(entryKey).join('\n');

/** Refuses an entry that could have no effect on a search. */
export function checkWords(words: readonly string[]): void {
  const keys = words.map(entryKey);
  for (const [at, entry] of words.entries()) {
    if (!/[\p{L}\p{N}]/u.test(entry)) throw invalid(`"${entry}" has no letter or digit to search for`, 'words', at);
    if (keys.indexOf(entryKey(entry)) < at)
      throw invalid(`"${entry}" is in the group twice. Search ignores case and accents.`, 'words', at);
  }
}

export function toGroup({ id, words, createdAt, updatedAt }: SynonymGroupRow): SynonymGroup {
  return { id, words, createdAt, updatedAt };
}

export function changeOf({ id, words }: SynonymGroupRow, changes: Changes): RecordChange {
  const label = words.length > 3 ? `${words.slice(0, 3).join(', ')}…` : words.join(', ');
  return { id, type: 'synonyms', label, changes };
}
