import {
  AllRecords,
  Attached,
  Database,
  defineScope,
  KnownEvents,
  PendingEvents,
  service,
  type WriteContextOf,
} from 'shelfline';
import { EntryRepository } from './repository.ts';

export const { scope, handle, subscribe } = defineScope({
  name: 'audit',
  services: {
    entries: service('AuditEntries', { db: Database }, ({ db }) => new EntryRepository(db)),
    knownEvents: KnownEvents,
    pendingEvents: PendingEvents,
    records: AllRecords,
    attached: Attached,
  },
});

export type WriteContext = WriteContextOf<typeof scope>;
