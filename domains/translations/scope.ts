import {
  AllRecords,
  Attached,
  Database,
  defineScope,
  Follower,
  type ReadContextOf,
  Sanitizer,
  Shop,
  service,
  type WriteContextOf,
} from 'shelfline';
import { TranslatableFields } from './fields.ts';
import { Languages } from './languages.ts';
import { PhraseRepository } from './phrases/repository.ts';
import { StateIndex } from './progress/state-index.ts';
import { TextRepository } from './repository.ts';

const stores = {
  languages: service('Languages', { shop: Shop }, ({ shop }) => new Languages(shop.locales)),
  texts: service('Texts', { db: Database }, ({ db }) => new TextRepository(db)),
  phrases: service('Phrases', { db: Database }, ({ db }) => new PhraseRepository(db)),
  fields: service(
    'TranslatableFields',
    { records: AllRecords, attached: Attached },
    ({ records, attached }) => new TranslatableFields(records, attached),
  ),
  records: AllRecords,
};

export const { scope, handle, contribute, lens } = defineScope({
  name: 'translations',
  services: {
    ...stores,
    states: service('StateIndex', { ...stores, follower: Follower }, (needs) => new StateIndex(needs)),
    attachments: Attached,
    sanitizer: Sanitizer,
  },
});

export type ReadContext = ReadContextOf<typeof scope>;
export type WriteContext = WriteContextOf<typeof scope>;
