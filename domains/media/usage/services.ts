import { AllRecords, Attached, Database, Follower, service } from 'shelfline';
import { PictureFields } from './fields.ts';
import { UsageRepository } from './repository.ts';
import { UsageTracker } from './tracker.ts';

const needs = {
  records: AllRecords,
  follower: Follower,
  usages: service('MediaUsages', { db: Database }, ({ db }) => new UsageRepository(db)),
  pictureFields: service(
    'PictureFields',
    { records: AllRecords, attachments: Attached },
    ({ records, attachments }) => new PictureFields(records, attachments),
  ),
};

export const usageServices = { ...needs, tracker: service('UsageTracker', needs, (given) => new UsageTracker(given)) };
