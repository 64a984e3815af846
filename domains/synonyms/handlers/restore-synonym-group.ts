import { revise } from 'shelfline';
import { RestoreSynonymGroup, SynonymGroupRestored } from 'shelfline/contracts';
import { changeOf, toGroup } from '../group.ts';
import { handle } from '../scope.ts';

export const restoreSynonymGroup = handle(RestoreSynonymGroup, async ({ id }, { groups, thesaurus, publish, now }) => {
  const group = await groups.getEvenIfDeleted(id);
  if (!group.deletedAt) return toGroup(group);

  await groups.checkRoom();
  await thesaurus.markChanged();
  publish(SynonymGroupRestored, changeOf(group, revise(group, { deletedAt: null }, now())));
  return toGroup(group);
});
