import { defineEntity, jsonColumn, p, type RowOf } from 'shelfline';
import type { MediaCopy } from 'shelfline/contracts';

export const CopyEntity = defineEntity({
  name: 'MediaCopy',
  tableName: 'media_copies',
  properties: {
    id: p.text().primary(),
    createdAt: p.text(),
    updatedAt: p.text(),
    scope: p.text().$type<MediaCopy['scope']>(),
    /** Where the next batch starts. */
    position: p.text(),
    runner: p.text().nullable(),
    leasedUntil: p.text().nullable(),
    recordsChecked: p.integer(),
    recordsUpdated: p.integer(),
    copied: p.integer(),
    failed: p.integer(),
    failures: jsonColumn<MediaCopy['failures']>(),
    finishedAt: p.text().nullable(),
  },
});
export type CopyRow = RowOf<typeof CopyEntity>;

/** Some of an import's records, which wait for their copy. */
export const CopyBatchEntity = defineEntity({
  name: 'MediaCopyBatch',
  tableName: 'media_copy_batches',
  properties: {
    copyId: p.text().primary(),
    position: p.integer().primary(),
    type: p.text(),
    ids: jsonColumn<string[]>(),
  },
});

/** What became of an outside URL: the hash of its picture, or why it cannot be copied. */
export const SourceEntity = defineEntity({
  name: 'MediaSource',
  tableName: 'media_sources',
  properties: {
    /** The URL's SHA-256, since a URL can be too long for an index. */
    key: p.text().primary(),
    url: p.text(),
    hash: p.text().nullable(),
    failure: p.text().nullable(),
  },
});
export type SourceRow = RowOf<typeof SourceEntity>;

export const copyEntities = [CopyEntity, CopyBatchEntity, SourceEntity];
