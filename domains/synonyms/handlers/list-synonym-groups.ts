import { ListSynonymGroups } from 'shelfline/contracts';
import { toGroup } from '../group.ts';
import { handle } from '../scope.ts';

export const listSynonymGroups = handle(ListSynonymGroups, async (input, { groups }) => {
  const { items, total } = await groups.list(input);
  return { items: items.map(toGroup), total };
});
