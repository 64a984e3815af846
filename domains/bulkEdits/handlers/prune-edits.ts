import { BulkEditDeleted } from 'shelfline/contracts';
import { job } from '../scope.ts';
import { subjectOf } from '../subject.ts';

const keptDays = 30;

export const prune = job('pruneBulkEdits', 3600, (context) =>
  context.transaction(async () => {
    context.expectBulk();
    const now = context.now();
    for (const edit of await context.edits.madeBefore(
      new Date(Date.parse(now) - keptDays * 86_400_000).toISOString(),
    )) {
      await context.edits.remove(edit.id);
      context.publish(BulkEditDeleted, { ...subjectOf(edit), changes: { deletedAt: { from: null, to: now } } });
    }
  }),
);
