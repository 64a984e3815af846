import { SynonymGroupCreated, SynonymGroupUpdated } from 'shelfline/contracts';
import { subscribe } from '../scope.ts';
import { plainText } from '../tally.ts';

export const forgetSynonyms = subscribe(
  'forgetSynonyms',
  [SynonymGroupCreated, SynonymGroupUpdated],
  async ({ changes }, { searches, tally }) => {
    const words = changes.words?.to;
    if (!Array.isArray(words)) return;
    const texts = words.map(plainText);
    await searches.remove(texts);
    tally.forget(texts);
  },
);
