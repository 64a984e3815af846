import { ImportDeleted } from 'shelfline/contracts';
import { fail, subjectOf } from '../imports/record.ts';
import { job } from '../scope.ts';

const keptDays = 30;
/** Longer than a delivery is retried. A file this old would also undo whatever was edited since. */
const waitingDays = 2;

export const prune = job('pruneImports', 3600, (context) =>
  context.transaction(async () => {
    context.expectBulk();
    const { imports } = context;
    const daysAgo = (days: number) => new Date(Date.parse(context.now()) - days * 86_400_000).toISOString();

    for (const row of await imports.unfinishedSince(daysAgo(waitingDays))) {
      await fail(row, `No server could run this import within ${waitingDays} days. Send the file again`, context);
    }
    for (const row of await imports.finishedBefore(daysAgo(keptDays))) {
      await imports.remove(row.id);
      context.publish(ImportDeleted, { ...subjectOf(row), changes: { deletedAt: { from: null, to: context.now() } } });
    }
  }),
);
