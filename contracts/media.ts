import { z } from 'zod';
import {
  anyone,
  ById,
  ByIds,
  command,
  event,
  Id,
  line,
  listInput,
  oneLine,
  pageOf,
  permission,
  query,
  RecordChange,
  recordFields,
  SearchQuery,
} from './core/index.ts';
import { type ByteSource, ImportFile } from './transfer.ts';

/** What a crop keeps in view, as fractions of the width and height from the top left corner. */
export const FocalPoint = z.strictObject({ x: z.number().min(0).max(1), y: z.number().min(0).max(1) });
export type FocalPoint = z.output<typeof FocalPoint>;

const fields = {
  fileName: oneLine(line(255)),
  alt: z.string().max(2000).nullable(),
  focalPoint: FocalPoint,
};

const displayFields = { url: z.string(), width: z.int(), height: z.int(), srcset: z.string() };

/** An uploaded picture. Its URLs are relative on the bus, and absolute over HTTP. */
export const Media = z.object({
  ...recordFields,
  ...fields,
  ...displayFields,
  contentType: z.string(),
  /** The bytes of the file as it was uploaded. */
  size: z.int(),
  /** The SHA-256 of that file, in hex. */
  hash: z.string(),
  /** A tiny copy as a data URL, to show while the picture loads. */
  placeholder: z.string(),
  /** The picture cut around its focal point, by ratio, such as `16x9`. */
  crops: z.record(z.string(), z.object(displayFields)),
});
export type Media = z.output<typeof Media>;

/** The library is not public, because a picture may show a product that is still hidden. */
const readMedia = permission('media.read', 'viewer');

/** The newest come first. */
export const ListMedia = query('media.list', {
  permission: readMedia,
  input: listInput(
    {
      id: z.array(Id).max(100),
      hash: z.array(z.string().max(64)).max(100),
      /** Parts of the file name or the alt text, in any case, with or without accents. */
      search: SearchQuery,
    },
    ['fileName', 'size', 'createdAt', 'updatedAt'],
  ),
  output: pageOf(Media),
});

/** The live pictures among `ids`, in the order asked. */
export const GetMediaByIds = query('media.getByIds', { permission: readMedia, input: ByIds, output: z.array(Media) });

export interface PictureSource extends ByteSource {
  /** Asked once the file has been read, since a form may give these after it. The command's own come first. */
  details?(): { readonly fileName?: string | undefined; readonly alt?: string | undefined };
}

/**
 * The file is read once. If the library has it already, the result is that record, with `isRepeat`. Send this before
 * a transaction's first statement, or the write lock is held while the picture is decoded.
 */
export const UploadMedia = command('media.upload', {
  permission: permission('media.create', 'editor'),
  input: z.strictObject({
    file: ImportFile.input.shape.file as z.ZodType<PictureSource, PictureSource>,
    fileName: fields.fileName.optional(),
    alt: fields.alt.optional(),
    /** The size, where it is known, so that too large a file is refused unread. */
    announcedBytes: z.number().min(0).optional(),
  }),
  output: Media.extend({ isRepeat: z.boolean() }),
});

export const UpdateMedia = command('media.update', {
  permission: permission('media.update', 'editor'),
  input: z.strictObject(fields).partial().extend({ id: Id }),
  output: Media,
});

/** Uploading the same file again brings the record back. */
export const DeleteMedia = command('media.delete', {
  permission: permission('media.delete', 'editor'),
  input: ById,
  output: Media,
});

/** A rendition, by the last two parts of its URL. It is made at the first request. */
export const GetMediaFile = query('media.getFile', {
  permission: anyone,
  input: z.strictObject({
    hash: z.string(),
    name: z.string(),
    /** The caller has these bytes, and asks only whether they are still served. */
    isCached: z.boolean().default(false),
  }),
  output: z.discriminatedUnion('kind', [
    z.object({
      kind: z.literal('file'),
      contentType: z.string(),
      size: z.int(),
      body: z.custom<Uint8Array | AsyncIterable<Uint8Array>>(),
    }),
    z.object({ kind: z.literal('unchanged') }),
    /** A crop around another focal point than the picture's. */
    z.object({ kind: z.literal('moved'), url: z.string() }),
  ]),
});

export const MediaCreated = event('media.created', RecordChange, { permission: readMedia });
export const MediaUpdated = event('media.updated', RecordChange, { permission: readMedia });
export const MediaDeleted = event('media.deleted', RecordChange, { permission: readMedia });
export const MediaRestored = event('media.restored', RecordChange, { permission: readMedia });
