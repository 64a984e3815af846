import { z } from 'zod';
import {
  Actor,
  ByIds,
  Changes,
  command,
  Id,
  Instant,
  listInput,
  pageOf,
  permission,
  query,
  recordFields,
} from './core/index.ts';

/** One change to one record. Its id and its times are those of the event that told of it. */
export const AuditEntry = z.object({
  ...recordFields,
  event: z.string(),
  /** The verb in the event's name: `created` for `blog.postCreated`. */
  action: z.string(),
  recordType: z.string(),
  recordId: z.string(),
  label: z.string(),
  actor: Actor.pick({ kind: true, id: true, name: true }),
  requestId: z.string(),
  changes: Changes,
});
export type AuditEntry = z.output<typeof AuditEntry>;

/** Shows the entries of the events whose own `permission` the caller holds. */
const readAudit = permission('auditEntries.read', 'viewer');
/** Needed to see the events that state no permission, and the names of API keys. */
export const readWholeAudit = permission('auditEntries.readAll', 'admin');

/** The newest come first. */
export const ListAuditEntries = query('audit.list', {
  permission: readAudit,
  input: listInput(
    {
      record: Id,
      recordType: z.string().max(200),
      actor: Id,
      event: z.string().max(200),
      /** At this time or later. */
      since: Instant,
      /** Before this time. */
      until: Instant,
    },
    ['createdAt'],
  ),
  output: pageOf(AuditEntry),
});

export const GetAuditEntriesByIds = query('audit.getByIds', {
  permission: readAudit,
  input: ByIds,
  output: z.array(AuditEntry),
});

const Subject = { recordType: z.string(), recordId: z.string(), label: z.string() };

export const Reversion = z.object({
  dryRun: z.boolean(),
  /** The record and its parts that change, each field `from` its present value `to` the earlier one. */
  records: z.array(z.object({ ...Subject, changes: Changes })),
  /** What differs from that version, and stays. Without a `field` it is a whole part, such as a variant. */
  skipped: z.array(
    z.object({
      ...Subject,
      field: z.string().nullable(),
      reason: z.enum(['addedSince', 'deletedSince', 'taken', 'relatedDeleted', 'unavailable', 'secret', 'kept']),
    }),
  ),
});
export type Reversion = z.output<typeof Reversion>;

/** Puts a record back as this entry's change left it, as a new change. It also needs the permissions of that write. */
export const RevertRecord = command('audit.revert', {
  permission: permission('auditEntries.revert', 'editor'),
  input: z.strictObject({
    id: Id,
    dryRun: z.boolean().default(false).describe('Report what would change, and change nothing.'),
    keep: z.array(z.string().max(255)).max(100).default([]).describe('Fields that keep their present values.'),
  }),
  output: Reversion,
});
