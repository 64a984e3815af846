import { setField, valueOfField } from 'shelfline';
import { ImageHosts, QueueMediaCopy } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

const recordsPerBatch = 100;

export const hostImportedImages = contribute(ImageHosts, (_input, context) => {
  const { usages, sources, copies, pictureFields, sanitizer } = context;
  let hasPictures: boolean | undefined;
  let copyId: string | undefined;
  let batches = 0;

  return {
    async localize(type, records) {
      hasPictures ??= await usages.hasPictures();
      if (!hasPictures) return;
      const fields = await pictureFields.all(type);
      // Sources were noted from stored HTML, which spells a URL in only one way.
      for (const field of fields.filter(({ widget }) => widget === 'html')) {
        for (const record of records) {
          const html = valueOfField(record, field);
          if (typeof html === 'string' && /src|href|poster/i.test(html)) setField(record, field, sanitizer.clean(html));
        }
      }
      await sources.localize(records, fields);
    },

    async copyLater(type, ids) {
      context.authorize(QueueMediaCopy.permission);
      copyId ??= (await copies.add('import', context.now())).id;
      for (let start = 0; start < ids.length; start += recordsPerBatch)
        await copies.addBatch(copyId, batches++, type, ids.slice(start, start + recordsPerBatch));
    },
  };
});
