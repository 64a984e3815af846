import { unescape as unescapeUrl } from 'node:querystring';
import type { AnyRecord, Attributes, ReadContextOf } from 'shelfline';
import { setField, valueOfField } from 'shelfline';
import { FetchMediaSource, GetMediaCopyBatch, RelinkMediaSources, UploadMedia } from 'shelfline/contracts';
import type { CopyRow } from '../copying/entities.ts';
import { sourceOf } from '../copying/sources.ts';
import { handle, type scope } from '../scope.ts';
import { urlsIn } from '../usage/fields.ts';
import { picturesOf } from '../usage/own-urls.ts';

type Context = ReadContextOf<typeof scope>;
type Batch = { type: string; items: readonly AnyRecord[]; next: string | null };

/** A link is followed only if it names a picture, as one from a thumbnail to the full size does. */
const namesPicture = (url: string) => /\.(jpe?g|png|gif|webp|avif)$/i.test(new URL(url).pathname);

/** An import's position is the number of a batch. The store's is a type, a colon and a cursor. */
async function batchOf({ id, scope, position }: CopyRow, context: Context): Promise<Batch | undefined> {
  const { copies, records, pictureFields } = context;
  if (scope === 'import') {
    const batch = await copies.batch(id, Number(position));
    if (!batch) return undefined;
    const items = records.shapes.has(batch.type) ? await records.byIds(batch.type, batch.ids) : [];
    return { type: batch.type, items, next: String(Number(position) + 1) };
  }
  const [reached = '', ...cursor] = position.split(':');
  const [type, following] = pictureFields.types.filter((one) => one >= reached);
  if (!type) return undefined;
  const { items, next } = await records.scan(type, { after: type === reached ? cursor.join(':') : '' });
  return { type, items, next: next === null ? (following ?? null) : `${type}:${next}` };
}

async function writableIn(type: string, stored: readonly AnyRecord[], context: Context) {
  const { records, fields } = await context.pictureFields.complete(type, stored);
  const own = new Set(context.pictureFields.own(type));
  return {
    records,
    own,
    fields: fields.filter((field) => !own.has(field) || context.records.isWritable(type, field.name)),
  };
}

export const getMediaCopyBatch = handle(GetMediaCopyBatch, async ({ id }, context) => {
  const { copies, library, sources } = context;
  const copy = await copies.get(id);
  const { type = '', items = [], next = null } = (await batchOf(copy, context)) ?? {};
  if (items.length === 0) return { records: [], settled: {}, checked: 0, next };

  const { records: whole, fields } = await writableIn(type, items, context);
  const ours = await picturesOf(urlsIn(whole, fields).keys(), library);
  const records = whole.flatMap((record) => {
    const urls = [...urlsIn([record], fields)].flatMap(([written, isPicture]) => {
      const url = ours.has(written) ? undefined : sourceOf(written);
      return url && (isPicture || namesPicture(url)) ? [url] : [];
    });
    return urls.length > 0 ? [{ type, id: record.id, urls }] : [];
  });

  const known = await sources.byUrls(records.flatMap(({ urls }) => urls));
  const copied = await sources.copiesOf(known);
  const settled: Record<string, string | null> = {};
  for (const { url, failure } of known) {
    if (copied.has(url)) settled[url] = null;
    // A copy of the whole store is how an operator asks for another try.
    else if (failure && copy.scope === 'import') settled[url] = failure;
  }
  return { records, settled, checked: items.length, next };
});

function fileNameOf(url: string): string | undefined {
  const name = unescapeUrl(new URL(url).pathname.split('/').at(-1) ?? '');
  return UploadMedia.input.shape.fileName.safeParse(name).data;
}

/** The write lock is taken only once the picture has arrived and been decoded. */
export const fetchMediaSource = handle(FetchMediaSource, async ({ id, url }, context) => {
  const { downloader, follower, sources, copies, command, expectBulk } = context;
  expectBulk();
  const { hash } = await downloader.read(url, follower.signal, (body, announcedBytes) =>
    command(UploadMedia, { file: { open: () => body }, fileName: fileNameOf(url), announcedBytes }),
  );
  await sources.note(url, { hash, failure: null });
  await copies.count(id, 'copied');
});

/** The record is read again under the write lock, so an edit made while its pictures were fetched is kept. */
export const relinkMediaSources = handle(
  RelinkMediaSources,
  async ({ id, record: { type, id: recordId } }, context) => {
    context.expectBulk();
    const { records, own, fields } = await writableIn(type, await context.records.byIds(type, [recordId]), context);
    const [[record], [changed = []]] = [records, await context.sources.localize(records, fields)];
    if (!record || changed.length === 0) return;

    const [attributes, attached]: [Attributes, Attributes] = [{}, {}];
    for (const field of changed) setField(own.has(field) ? attributes : attached, field, valueOfField(record, field));
    if (Object.keys(attributes).length > 0) await context.records.update(type, recordId, attributes);
    await context.attachments.write(type, new Map([[recordId, attached]]));
    await context.copies.count(id, 'records_updated');
  },
);
