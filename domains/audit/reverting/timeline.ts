import { VersionFields } from 'shelfline/contracts';
import type { EntryRow } from '../entities.ts';
import { rowFor } from '../entry.ts';
import type { WriteContext } from '../scope.ts';

/** What has happened to one record since a version. */
export interface Timeline {
  readonly type: string;
  readonly id: string;
  readonly label: string;
  /** Its entries after that version, oldest first. */
  readonly later: readonly EntryRow[];
  /** The values, in that version, of the fields that have changed since and may go back. */
  readonly earlier: ReadonlyMap<string, unknown>;
}

const byId = (a: EntryRow, b: EntryRow) => (a.id < b.id ? -1 : 1);

/** The log is written after each commit, so the latest changes may still be on their way to it. */
async function entriesSince(first: EntryRow, ids: readonly string[], context: WriteContext): Promise<EntryRow[]> {
  const pending = (await context.pendingEvents(ids)).flatMap((event) => rowFor(event.payload, event) ?? []);
  return [...(await context.entries.since(first.id, ids)), ...pending.filter(({ id }) => id > first.id)].sort(byId);
}

/** One save makes an entry for the record, its attached values and each part. It ends where a field is set again. */
function endOfSave(entries: readonly EntryRow[]): string {
  const written = new Set<string>();
  let last = '';
  for (const { id, requestId, recordId, changes } of entries) {
    const fields = Object.keys(changes).map((field) => `${recordId} ${field}`);
    if (requestId !== entries[0]?.requestId || fields.some((field) => written.has(field))) break;
    for (const field of fields) written.add(field);
    last = id;
  }
  return last;
}

/** Works back from the present, so a record may be older than its history. Records with no later entry are left out. */
export async function timelinesSince(
  version: EntryRow,
  partIds: readonly string[],
  context: WriteContext,
): Promise<Timeline[]> {
  const all = await entriesSince(version, [version.recordId, ...partIds], context);
  const histories = [];
  for (const [id, entries] of Map.groupBy(all, ({ recordId }) => recordId)) {
    const { recordType: type, label } = entries.at(-1) ?? version;
    const asked = { type, id, history: entries.map(({ changes }) => changes) };
    const { history } = (await context.gather(VersionFields, asked)).find(Boolean) ?? asked;
    const narrowed = entries.map((entry, at) => ({ ...entry, changes: history[at] ?? {} }));
    histories.push({ type, id, label, entries, narrowed });
  }

  const isWritten = ({ recordType }: EntryRow, field: string) =>
    context.records.isWritable(recordType, field) || field.includes('.');
  const writes = histories.flatMap(({ narrowed }) =>
    narrowed.map((entry) => ({
      ...entry,
      changes: Object.fromEntries(Object.entries(entry.changes).filter(([field]) => isWritten(entry, field))),
    })),
  );
  const end = endOfSave(writes.sort(byId));
  const isLater = ({ id }: EntryRow) => id > end;
  return histories.flatMap(({ entries, narrowed, ...record }) => {
    const earlier = new Map<string, unknown>();
    for (const { changes } of narrowed.filter(isLater).toReversed())
      for (const [field, { from }] of Object.entries(changes)) earlier.set(field, from ?? null);
    return entries.some(isLater) ? { ...record, earlier, later: entries.filter(isLater) } : [];
  });
}
