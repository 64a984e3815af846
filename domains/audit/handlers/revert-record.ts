import { hasChanges } from 'shelfline';
import { conflict, invalid, notFound, type Reversion, RevertRecord, VersionParts } from 'shelfline/contracts';
import { actionOf } from '../entry.ts';
import { checkKeep } from '../reverting/keep.ts';
import { putBack } from '../reverting/put-back.ts';
import { type Timeline, timelinesSince } from '../reverting/timeline.ts';
import { handle, type WriteContext } from '../scope.ts';
import { sightOf } from '../sight.ts';

const valueThen = ({ later }: Timeline, field: string) =>
  later.find(({ changes }) => changes[field])?.changes[field]?.from;

/** Whether it was there in that version: made, not deleted, and for a part, with this owner. */
function existed(timeline: Timeline, ownerId: string, key: string | undefined): boolean {
  const isNew = timeline.later.some(({ event }) => actionOf(event) === 'created');
  return !isNew && !valueThen(timeline, 'deletedAt') && (!key || (valueThen(timeline, key) ?? ownerId) === ownerId);
}

async function versionOf(id: string, { entries, records, knownEvents, settings, can }: WriteContext) {
  const [version] = await entries.byIds([id], sightOf(knownEvents, can));
  if (!version && settings.keepDays)
    throw notFound(`There is no audit entry ${id}. Entries are deleted after ${settings.keepDays} days.`);
  if (!version) throw notFound(`There is no audit entry ${id}`);
  const { recordType, recordId, changes } = version;
  if (!records.shapes.has(recordType) || !records.isWritable(recordType, 'id'))
    throw invalid('Records of this type cannot be changed, so they have no versions');
  if ((await records.byIds(recordType, [recordId])).length === 0)
    throw conflict('The record is deleted. Restore it from the trash first.');
  if (changes.deletedAt?.to) throw conflict('The record was deleted in this version. Choose another.');
  return version;
}

export const revertRecord = handle(RevertRecord, async ({ id, dryRun, keep }, context) => {
  const version = await versionOf(id, context);
  const { recordType: type, recordId: ownerId } = version;
  const parts = (await context.gather(VersionParts, { type, id: ownerId })).flatMap((answer) => answer ?? []);
  const partIds = parts.flatMap(({ ids }) => ids);
  const timelines = await timelinesSince(version, partIds, context);
  await checkKeep(keep, { type, id: ownerId, partTypes: parts.map((part) => part.type) }, timelines, context);
  const report: Reversion = { dryRun, records: [], skipped: [] };

  for (const timeline of timelines) {
    const subject = { recordType: timeline.type, recordId: timeline.id, label: timeline.label };
    const part = parts.find(({ ids }) => ids.includes(timeline.id));
    const wasThere = existed(timeline, ownerId, part?.key);
    const isThere = (await context.records.byIds(timeline.type, [timeline.id])).length > 0;
    if (!part && !wasThere) throw conflict('The record was deleted in this version. Choose another.');
    if (wasThere !== isThere)
      report.skipped.push({ ...subject, field: null, reason: isThere ? 'addedSince' : 'deletedSince' });
    if (!wasThere || !isThere) continue;

    const { changes, skipped } = await putBack(timeline, keep, context);
    if (hasChanges(changes)) report.records.push({ ...subject, changes });
    report.skipped.push(...skipped.map((field) => ({ ...subject, ...field })));
  }
  if (dryRun) context.discardWrites();
  return report;
});
