import { z } from 'zod';
import { Id } from './fields.ts';
import { extensionPoint } from './messages.ts';

/** Each field that changed, with its old and new value. A new record's old values are null. */
export const Changes = z.record(z.string(), z.object({ from: z.unknown(), to: z.unknown() }));
export type Changes = z.output<typeof Changes>;

/** The payload of every event about a stored record. It never holds a secret. */
export const RecordChange = z.object({
  id: Id,
  /** The resource type, such as `categories`. */
  type: z.string(),
  /** What people call the record: its name or title. */
  label: z.string(),
  changes: Changes,
});
export type RecordChange = z.output<typeof RecordChange>;

/**
 * For a resource whose list cannot show every record that may yet be restored. Its domain gives those with these `ids`,
 * or the page `after` a cursor, which starts empty. For any other type it answers null.
 */
export const DeletedRecords = extensionPoint('records.deleted', {
  input: z.object({ type: z.string(), ids: z.array(Id).readonly().optional(), after: z.string().optional() }),
  output: z.object({ items: z.array(z.looseObject({ id: Id })), next: z.string().nullable() }).nullable(),
});

/**
 * Whether a schedule or a sale has come due that the change log does not hold yet. Reads judge those by the clock, so
 * until a job has noted them, the log alone does not tell whether what readers see has changed.
 */
export const OverdueChanges = extensionPoint('changes.overdue', { input: z.strictObject({}), output: z.boolean() });
