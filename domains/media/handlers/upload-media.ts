import { creation, newRecord, problemWith, revise } from 'shelfline';
import { invalid, Media, MediaCreated, MediaRestored, type PictureSource, UploadMedia } from 'shelfline/contracts';
import type { z } from 'zod';
import { originalKey } from '../keys.ts';
import { inspect } from '../pictures/codec.ts';
import { contentTypes } from '../pictures/formats.ts';
import { receive, tooLarge } from '../pictures/receive.ts';
import { changeOf, searchKeyOf, toMedia } from '../record.ts';
import { handle } from '../scope.ts';

const Texts = Media.pick({ fileName: true, alt: true }).partial();

/** What a form says of its file has not passed the bus, so it is checked here. */
function textsOf(file: PictureSource, named: z.output<typeof Texts>) {
  const details = file.details?.();
  const { fileName = details?.fileName, alt = details?.alt?.replaceAll('\0', '').toWellFormed() } = named;
  const texts = { fileName, alt };
  for (const field of ['fileName', 'alt'] as const) {
    const problem = problemWith(texts[field], Texts.shape[field]);
    if (problem) throw invalid(problem, 'file', field);
  }
  return Texts.parse(texts);
}

export const uploadMedia = handle(UploadMedia, ({ file, announcedBytes = 0, ...named }, context) => {
  const { library, files, queue, settings, publish, now } = context;
  if (announcedBytes > settings.maxFileBytes) throw tooLarge(settings.maxFileBytes);

  return receive(file, settings.maxFileBytes, async ({ hash, size, format, read }) => {
    const { fileName, alt } = textsOf(file, named);
    const key = originalKey(hash);
    const contentType = contentTypes[format];
    const known = await context.peek(() => library.byHash(hash));
    const { width, height, placeholder } =
      known && (await files.has(key))
        ? known
        : await queue.run(async () => {
            const bytes = await read();
            const facts = await inspect(bytes, format, settings.maxPixels);
            await files.put(key, bytes, contentType);
            return facts;
          });

    // The write lock is taken here.
    const existing = await library.findByHash(hash);
    if (existing && !existing.deletedAt) {
      // Whoever uploads it again is about to use it, so it must not be pruned meanwhile.
      await context.usages.release([hash], now());
      return { ...toMedia(existing, settings), isRepeat: true };
    }
    // A file with no live record may have been removed as unused while this waited for the lock.
    if (!(await files.has(key))) await files.put(key, await read(), contentType);

    if (existing) {
      const changes = revise(existing, { deletedAt: null, fileName, alt }, now());
      existing.searchKey = searchKeyOf(existing);
      publish(MediaRestored, changeOf(existing, changes));
      return { ...toMedia(existing, settings), isRepeat: false };
    }

    const texts = { fileName: fileName ?? `${hash.slice(0, 12)}.${format}`, alt: alt ?? null };
    const given = { ...texts, hash, contentType, size, width, height, focalPoint: { x: 0.5, y: 0.5 } };
    const picture = { ...newRecord(now()), ...given, placeholder, searchKey: searchKeyOf(texts) };
    await library.add(picture);
    publish(MediaCreated, changeOf(picture, creation(given)));
    return { ...toMedia(picture, settings), isRepeat: false };
  });
});
