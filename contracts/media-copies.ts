import { z } from 'zod';
import { ById, ByIds, command, Id, Instant, listInput, pageOf, permission, query, recordFields } from './core/index.ts';
import { ListMedia } from './media.ts';

const RecordRef = z.object({ type: z.string(), id: Id });

export const MediaCopyFailure = z.object({
  /** Null when the pictures were copied, and the record refused the change. */
  url: z.string().nullable(),
  reason: z.string(),
  /** The first record in which it was met. */
  record: RecordRef,
});
export type MediaCopyFailure = z.output<typeof MediaCopyFailure>;

/** Background work that copies outside pictures into the shop, and points records at the copies. */
export const MediaCopy = z.object({
  ...recordFields,
  /** Every live record, or those of one imported file. */
  scope: z.enum(['store', 'import']),
  status: z.enum(['queued', 'running', 'finished']),
  recordsChecked: z.int(),
  recordsUpdated: z.int(),
  copied: z.int(),
  failed: z.int(),
  /** The first 1,000. */
  failures: z.array(MediaCopyFailure),
  finishedAt: Instant.nullable(),
});
export type MediaCopy = z.output<typeof MediaCopy>;

/** Queues a copy for the whole store. If one is unfinished, the result is that one. */
export const QueueMediaCopy = command('media.queueCopy', {
  permission: permission('media.copy', 'editor'),
  input: z.strictObject({}),
  output: MediaCopy,
});

/** The newest come first. */
export const ListMediaCopies = query('media.listCopies', {
  permission: ListMedia.permission,
  input: listInput({ finished: z.boolean() }, ['createdAt', 'updatedAt']),
  output: pageOf(MediaCopy),
});

export const GetMediaCopiesByIds = query('media.getCopiesByIds', {
  permission: ListMedia.permission,
  input: ByIds,
  output: z.array(MediaCopy),
});

// The steps of a copy. A server's job and the command line both send them.

const run = permission('media.runCopy', 'admin');

/** Takes, renews or releases a runner's short lease on an unfinished copy, and says whether the runner held it. */
export const LeaseMediaCopy = command('media.leaseCopy', {
  permission: run,
  input: ById.extend({ runner: Id, release: z.boolean().default(false) }),
  output: z.boolean(),
});

export const GetMediaCopyBatch = query('media.getCopyBatch', {
  permission: run,
  input: ById,
  output: z.object({
    /** Those with outside pictures. */
    records: z.array(RecordRef.extend({ urls: z.array(z.string()) })),
    /** The URLs that need no request: null for one that is copied, or else why it failed for good. */
    settled: z.record(z.string(), z.string().nullable()),
    checked: z.int(),
    /** Where the next batch starts, or null at the end. */
    next: z.string().nullable(),
  }),
});

/** One attempt. It fails as `unavailable` if another may succeed. */
export const FetchMediaSource = command('media.fetchSource', {
  permission: run,
  input: ById.extend({ url: z.string() }),
  output: z.void(),
});

/** Points a record, as it is at this moment, at the copies of its pictures. */
export const RelinkMediaSources = command('media.relinkSources', {
  permission: run,
  input: ById.extend({ record: RecordRef }),
  output: z.void(),
});

export const FinishMediaCopyBatch = command('media.finishCopyBatch', {
  permission: run,
  input: ById.extend({
    runner: Id,
    checked: z.int(),
    next: z.string().nullable(),
    failures: z.array(MediaCopyFailure.extend({ isPermanent: z.boolean() })),
  }),
  output: z.void(),
});
