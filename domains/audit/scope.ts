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
import { settings } from './settings.ts';

export const { scope, handle, subscribe, job } = defineScope({
  name: 'audit',
  services: {
    settings,
    entries: service('AuditEntries', { db: Database }, ({ db }) => new EntryRepository(db)),
    knownEvents: KnownEvents,
    pendingEvents: PendingEvents,
    records: AllRecords,
    attached: Attached,
  },
});

export type WriteContext = WriteContextOf<typeof scope>;
