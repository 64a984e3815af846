import { AllRecords, Database, defineScope, type ReadContextOf, service } from 'shelfline';
import { Secret } from './secret.ts';

export const { scope, handle, contribute } = defineScope({
  name: 'previews',
  services: {
    records: AllRecords,
    secret: service('PreviewSecret', { db: Database }, ({ db }) => new Secret(db)),
  },
});

export type ReadContext = ReadContextOf<typeof scope>;
