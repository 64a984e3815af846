import { creation, newRecord } from 'shelfline';
import { CreateSynonymGroup, SynonymGroupCreated } from 'shelfline/contracts';
import { changeOf, checkWords, toGroup, wordsKeyOf } from '../group.ts';
import { handle } from '../scope.ts';

export const createSynonymGroup = handle(CreateSynonymGroup, async ({ words }, { groups, thesaurus, publish, now }) => {
  checkWords(words);
  await groups.checkRoom();
  const group = { ...newRecord(now()), words, wordsKey: wordsKeyOf(words) };
  await groups.add(group);
  await thesaurus.markChanged();
  publish(SynonymGroupCreated, changeOf(group, creation(toGroup(group))));
  return toGroup(group);
});
