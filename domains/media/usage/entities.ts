import { bigintColumn, defineEntity, jsonColumn, p, type RowOf } from 'shelfline';

export const UsageEntity = defineEntity({
  name: 'MediaUsage',
  tableName: 'media_usages',
  properties: {
    type: p.text().primary(),
    id: p.text().primary(),
    hash: p.text().primary(),
    label: p.text(),
    fields: jsonColumn<string[]>(),
    deleted: p.boolean(),
  },
  indexes: [{ name: 'media_usages_hash', properties: ['hash'] }],
});
export type UsageRow = RowOf<typeof UsageEntity>;

/** How far the usages of one type of record are stored. */
export const UsageCursorEntity = defineEntity({
  name: 'MediaUsageCursor',
  tableName: 'media_usage_cursors',
  properties: {
    type: p.text().primary(),
    /** The last entry of the change log that has been followed. */
    seq: bigintColumn(),
    /** The fields that were looked at. A new one starts a scan. */
    fields: jsonColumn<string[]>(),
    /** The next page of an unfinished scan. */
    scan: jsonColumn<{ deleted: boolean; after: string }>().nullable(),
  },
});
export type UsageCursor = RowOf<typeof UsageCursorEntity>;

/** When a record last gave a picture up. Its grace period starts then. */
export const ReleaseEntity = defineEntity({
  name: 'MediaRelease',
  tableName: 'media_releases',
  properties: { hash: p.text().primary(), releasedAt: p.text() },
});

export const usageEntities = [UsageEntity, UsageCursorEntity, ReleaseEntity];
