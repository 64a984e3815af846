import { inOrderOf } from 'shelfline';
import { GetPhrasesByIds, ListPhrases } from 'shelfline/contracts';
import { toPhrase } from '../phrases/phrase.ts';
import { handle } from '../scope.ts';

export const listPhrases = handle(ListPhrases, async (input, { phrases, languages }) => {
  const page = await phrases.list(input, languages.others);
  return { ...page, items: page.items.map(toPhrase) };
});

export const getPhrasesByIds = handle(GetPhrasesByIds, async ({ ids }, { phrases, languages }) =>
  inOrderOf(ids, await phrases.byIds(ids, languages.others)).map(toPhrase),
);
