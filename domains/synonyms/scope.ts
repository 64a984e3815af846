import { Database, defineScope, service } from 'shelfline';
import { SynonymGroupRepository } from './repository.ts';
import { Thesaurus } from './thesaurus.ts';

export const { scope, handle, contribute, task } = defineScope({
  name: 'synonyms',
  services: {
    groups: service('SynonymGroups', { db: Database }, ({ db }) => new SynonymGroupRepository(db)),
    thesaurus: service('Thesaurus', { db: Database }, ({ db }) => new Thesaurus(db)),
  },
});
