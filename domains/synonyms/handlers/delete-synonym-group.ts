import { revise } from 'shelfline';
import { DeleteSynonymGroup, SynonymGroupDeleted } from 'shelfline/contracts';
import { changeOf, toGroup } from '../group.ts';
import { handle } from '../scope.ts';

export const deleteSynonymGroup = handle(DeleteSynonymGroup, async ({ id }, { groups, thesaurus, publish, now }) => {
  const group = await groups.get(id);
  await thesaurus.markChanged();
  publish(SynonymGroupDeleted, changeOf(group, revise(group, { deletedAt: now() }, now())));
  return toGroup(group);
});
