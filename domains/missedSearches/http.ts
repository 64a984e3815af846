import { defineResource } from 'shelfline';
import { DismissMissedSearch, GetMissedSearchesByIds, ListMissedSearches, MissedSearch } from 'shelfline/contracts';

export const missedSearchResource = defineResource({
  type: 'missedSearches',
  shape: MissedSearch,
  list: ListMissedSearches,
  byIds: GetMissedSearchesByIds,
  delete: DismissMissedSearch,
});
