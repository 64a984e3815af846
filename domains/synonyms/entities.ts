import { defineEntity, jsonColumn, p, type RowOf, recordColumns } from 'shelfline';

export const SynonymGroupEntity = defineEntity({
  name: 'SynonymGroup',
  tableName: 'synonym_groups',
  properties: {
    ...recordColumns,
    words: jsonColumn<string[]>(),
    /** The entries without case or accents, one on each line, for sorting and matching. */
    wordsKey: p.text(),
  },
});
export type SynonymGroupRow = RowOf<typeof SynonymGroupEntity>;

/** One row, which `Thesaurus` keeps. */
const SynonymVersion = defineEntity({
  name: 'SynonymVersion',
  tableName: 'synonym_version',
  properties: { version: p.text().primary() },
});

export const entities = [SynonymGroupEntity, SynonymVersion];
