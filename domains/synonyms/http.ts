import { defineResource } from 'shelfline';
import {
  CreateSynonymGroup,
  DeleteSynonymGroup,
  GetSynonymGroupsByIds,
  ListSynonymGroups,
  RestoreSynonymGroup,
  SynonymGroup,
  UpdateSynonymGroup,
} from 'shelfline/contracts';

export const synonymResource = defineResource({
  type: 'synonyms',
  shape: SynonymGroup,
  list: ListSynonymGroups,
  byIds: GetSynonymGroupsByIds,
  create: CreateSynonymGroup,
  update: UpdateSynonymGroup,
  delete: DeleteSynonymGroup,
  restore: RestoreSynonymGroup,
});
