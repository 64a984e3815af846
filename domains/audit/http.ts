import { defineResource, defineRoute } from 'shelfline';
import { AuditEntry, GetAuditEntriesByIds, ListAuditEntries, Reversion, RevertRecord, z } from 'shelfline/contracts';

export const entryResource = defineResource({
  type: 'auditEntries',
  shape: AuditEntry,
  list: ListAuditEntries,
  byIds: GetAuditEntriesByIds,
});

export const revertRoute = defineRoute({
  name: 'audit-entries:revert',
  method: 'POST',
  path: '/audit-entries/:id/revert',
  message: RevertRecord,
  parameters: ['dryRun', 'keep'],
  doc: {
    summary: "Put a record back as this change left it. If-Match takes the record's ETag",
    status: 200,
    document: z.object({ meta: Reversion }),
  },
  input: ({ params }) => ({ id: params.id }),
  async target({ params: { id = '' }, send }) {
    const [entry] = await send(GetAuditEntriesByIds, { ids: [id] });
    return entry && { type: entry.recordType, id: entry.recordId };
  },
  reply: (meta) => ({ document: { meta } }),
});
