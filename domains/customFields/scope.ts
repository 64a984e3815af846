import { Database, defineScope, Sanitizer, service, type WriteContextOf } from 'shelfline';
import { FieldRepository } from './field-repository.ts';
import { ValueRepository } from './value-repository.ts';

export const { scope, handle, task } = defineScope({
  name: 'customFields',
  services: {
    fields: service('CustomFields', { db: Database }, ({ db }) => new FieldRepository(db)),
    values: service('CustomValues', { db: Database }, ({ db }) => new ValueRepository(db)),
    sanitizer: Sanitizer,
  },
});

export type WriteContext = WriteContextOf<typeof scope>;
