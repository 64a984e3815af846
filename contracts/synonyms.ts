import { z } from 'zod';
import {
  ById,
  ByIds,
  command,
  event,
  Id,
  line,
  listInput,
  oneLine,
  pageOf,
  permission,
  query,
  RecordChange,
  recordFields,
  SearchQuery,
} from './core/index.ts';

/** How many groups a store may have. Deleted ones do not count. */
export const maxSynonymGroups = 1000;

const fields = {
  /** Words or phrases that mean the same. Each finds the others. */
  words: z
    .array(oneLine(line(100)))
    .min(2)
    .max(50),
};

export const SynonymGroup = z.object({ ...recordFields, ...fields });
export type SynonymGroup = z.output<typeof SynonymGroup>;

/** Groups are not public, because one may name a product that is still hidden. */
const readSynonyms = permission('synonyms.read', 'viewer');

export const ListSynonymGroups = query('synonyms.list', {
  permission: readSynonyms,
  input: listInput(
    {
      id: z.array(Id).max(100),
      /** A part of any entry, in any case, with or without accents. */
      search: SearchQuery,
      deleted: z.boolean(),
    },
    ['words', 'createdAt', 'updatedAt'],
  ),
  output: pageOf(SynonymGroup),
});

/** The live groups among `ids`, in the order asked. */
export const GetSynonymGroupsByIds = query('synonyms.getByIds', {
  permission: readSynonyms,
  input: ByIds,
  output: z.array(SynonymGroup),
});

export const CreateSynonymGroup = command('synonyms.create', {
  permission: permission('synonyms.create', 'editor'),
  input: z.strictObject(fields),
  output: SynonymGroup,
});

/** New `words` replace all of the group's entries. */
export const UpdateSynonymGroup = command('synonyms.update', {
  permission: permission('synonyms.update', 'editor'),
  input: z.strictObject(fields).partial().extend({ id: Id }),
  output: SynonymGroup,
});

export const DeleteSynonymGroup = command('synonyms.delete', {
  permission: permission('synonyms.delete', 'editor'),
  input: ById,
  output: SynonymGroup,
});

export const RestoreSynonymGroup = command('synonyms.restore', {
  permission: DeleteSynonymGroup.permission,
  input: ById,
  output: SynonymGroup,
});

export const SynonymGroupCreated = event('synonyms.created', RecordChange, { permission: readSynonyms });
export const SynonymGroupUpdated = event('synonyms.updated', RecordChange, { permission: readSynonyms });
export const SynonymGroupDeleted = event('synonyms.deleted', RecordChange, { permission: readSynonyms });
export const SynonymGroupRestored = event('synonyms.restored', RecordChange, { permission: readSynonyms });
