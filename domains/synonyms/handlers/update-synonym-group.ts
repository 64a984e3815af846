import { hasChanges, revise } from 'shelfline';
import { SynonymGroupUpdated, UpdateSynonymGroup } from 'shelfline/contracts';
import { changeOf, checkWords, toGroup, wordsKeyOf } from '../group.ts';
import { handle } from '../scope.ts';

export const updateSynonymGroup = handle(
  UpdateSynonymGroup,
  async ({ id, ...fields }, { groups, thesaurus, publish, now }) => {
    const group = await groups.get(id);
    if (fields.words) checkWords(fields.words);
    const changes = revise(group, fields, now());
    if (!hasChanges(changes)) return toGroup(group);

    group.wordsKey = wordsKeyOf(group.words);
    await thesaurus.markChanged();
    publish(SynonymGroupUpdated, changeOf(group, changes));
    return toGroup(group);
  },
);
