import { Database, defineScope, service } from 'shelfline';
import { MissedSearchRepository } from './repository.ts';
import { Tally } from './tally.ts';

export const { scope, handle, contribute, subscribe, job } = defineScope({
  name: 'missedSearches',
  services: {
    searches: service('MissedSearches', { db: Database }, ({ db }) => new MissedSearchRepository(db)),
    tally: service('Tally', {}, () => new Tally()),
  },
});
