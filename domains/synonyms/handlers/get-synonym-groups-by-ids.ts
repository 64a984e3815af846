import { inOrderOf } from 'shelfline';
import { GetSynonymGroupsByIds } from 'shelfline/contracts';
import { toGroup } from '../group.ts';
import { handle } from '../scope.ts';

export const getSynonymGroupsByIds = handle(GetSynonymGroupsByIds, async ({ ids }, { groups }) =>
  inOrderOf(ids, await groups.byIds(ids)).map(toGroup),
);
