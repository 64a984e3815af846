import { inOrderOf } from 'shelfline';
import { GetMissedSearchesByIds } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getMissedSearchesByIds = handle(GetMissedSearchesByIds, async ({ ids }, { searches }) =>
  inOrderOf(ids, await searches.byIds(ids)),
);
