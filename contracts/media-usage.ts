import { z } from 'zod';
import { ById, command, Id, permission, query } from './core/index.ts';
import { ListMedia } from './media.ts';

/** A record that shows a picture, or links to it. */
export const MediaUsage = z.object({
  type: z.string(),
  id: Id,
  /** The record's name. For a caller who may not list its type, it is the id. */
  label: z.string(),
  /** The attributes that hold the picture. */
  fields: z.array(z.string()),
  /** The record is deleted, and needs the picture if it is restored. */
  deleted: z.boolean(),
});
export type MediaUsage = z.output<typeof MediaUsage>;

/** The first 1,000, as of the latest write. */
export const GetMediaUsages = query('media.getUsages', {
  permission: ListMedia.permission,
  input: ById,
  output: z.object({ items: z.array(MediaUsage), total: z.int() }),
});

const prune = permission('media.prune', 'admin');

/** Stores one batch of usages, and says whether more are waiting. Answers are exact without it, but slower. */
export const IndexMediaUsages = command('media.indexUsages', {
  permission: prune,
  input: z.strictObject({}),
  output: z.object({ hasMore: z.boolean() }),
});

const Grace = z.strictObject({
  graceDays: z.number().min(0).max(36_500).default(7),
});

/** The pictures that have been unused for the grace period, and the files of that age that belong to no picture. */
export const FindUnusedMedia = query('media.findUnused', {
  permission: prune,
  input: Grace,
  output: z.object({
    pictures: z.array(z.object({ id: Id, hash: z.string(), fileName: z.string(), size: z.int() })),
    strays: z.array(z.object({ hash: z.string(), size: z.int() })),
  }),
});

/** Deletes a picture if it is still unused, and says whether it did. */
export const PruneMedia = command('media.prune', {
  permission: prune,
  input: Grace.extend({ id: Id }),
  output: z.boolean(),
});

/** Removes an original and its renditions unless a picture has that hash, and says whether it did. */
export const RemoveMediaFiles = command('media.removeFiles', {
  permission: prune,
  input: z.strictObject({ hash: z.string().regex(/^[0-9a-f]{64}$/) }),
  output: z.boolean(),
});
