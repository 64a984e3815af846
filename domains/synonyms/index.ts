import { defineDomain } from 'shelfline';
import {
  SynonymGroupCreated,
  SynonymGroupDeleted,
  SynonymGroupRestored,
  SynonymGroupUpdated,
} from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { createSynonymGroup } from './handlers/create-synonym-group.ts';
import { deleteSynonymGroup } from './handlers/delete-synonym-group.ts';
import { getSynonymGroupsByIds } from './handlers/get-synonym-groups-by-ids.ts';
import { listSynonymGroups } from './handlers/list-synonym-groups.ts';
import { restoreSynonymGroup } from './handlers/restore-synonym-group.ts';
import { searchSynonyms } from './handlers/search-synonyms.ts';
import { updateSynonymGroup } from './handlers/update-synonym-group.ts';
import { synonymResource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  optional: true,
  handlers: [
    createSynonymGroup,
    deleteSynonymGroup,
    getSynonymGroupsByIds,
    listSynonymGroups,
    restoreSynonymGroup,
    updateSynonymGroup,
  ],
  contributions: [searchSynonyms],
  publishes: [SynonymGroupCreated, SynonymGroupUpdated, SynonymGroupDeleted, SynonymGroupRestored],
  resources: [synonymResource],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
});
