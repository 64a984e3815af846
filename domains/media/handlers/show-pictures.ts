import type { Attributes, ReadContextOf } from 'shelfline';
import type { MediaRow } from '../entities.ts';
import { lens, type scope } from '../scope.ts';
import type { Settings } from '../settings.ts';
import { cropsAt, pictureAt } from '../urls.ts';
import { fieldsIn, type ImageValue, replaceUrls, urlsIn } from '../usage/fields.ts';
import { mayHoldOurs, pathOf, picturesOf } from '../usage/own-urls.ts';

/** Gives our pictures' URLs this origin, with one query for all the records. */
async function move(
  { type, records, origin }: { type: string; records: readonly Attributes[]; origin: string },
  { pictureFields, library }: ReadContextOf<typeof scope>,
  reshape: (image: ImageValue, picture: MediaRow) => ImageValue,
): Promise<void> {
  const holders = records.filter(mayHoldOurs);
  if (holders.length === 0) return;
  const fields = await pictureFields.all(type);
  const pictures = await picturesOf(urlsIn(holders, fields).keys(), library);
  const moved = new Map([...pictures].map(([url, picture]) => [origin + pathOf(url), picture]));
  for (const record of holders) {
    replaceUrls(
      record,
      fields,
      (url) => (pictures.has(url) ? origin + pathOf(url) : url),
      (image) => {
        const picture = moved.get(image.url);
        return picture ? reshape(image, picture) : image;
      },
    );
  }
}

/** An image that names a crop gets that crop's sizes. */
function withSizes(image: ImageValue, picture: MediaRow, origin: string, settings: Settings): ImageValue {
  const whole = pictureAt(picture, origin, settings);
  const crops = whole.url === image.url ? [] : Object.values(cropsAt(picture, origin, settings));
  const { width, height, srcset } = crops.find((crop) => crop.srcset.includes(`${image.url} `)) ?? whole;
  return { ...image, width, height, srcset, placeholder: whole.placeholder };
}

export const showPictures = lens({
  appliesTo: (shape) => fieldsIn(shape).length > 0,
  run: (batch, context) =>
    move(batch, context, (image, picture) => withSizes(image, picture, batch.origin, context.settings)),
  reverse: (batch, context) =>
    move({ ...batch, origin: '' }, context, ({ width, height, srcset, placeholder, ...stored }) => stored),
});
