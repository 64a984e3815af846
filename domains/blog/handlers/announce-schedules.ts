import { announceIfDue } from '../schedule.ts';
import { job } from '../scope.ts';

/** Reads judge a schedule by the clock. This only raises its event. */
export const announceSchedules = job(
  'announceSchedules',
  1,
  ({ posts, transaction, publish, now }) =>
    transaction(async () => {
      for (const id of await posts.idsDueBy(now())) announceIfDue(await posts.get(id), now(), publish);
    }),
  { onlyIf: async ({ posts, now }) => (await posts.idsDueBy(now())).length > 0 },
);
