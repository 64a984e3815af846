import { defineEntity, jsonColumn, p, type RowOf, recordColumns } from 'shelfline';
import type { FocalPoint } from 'shelfline/contracts';

export const MediaEntity = defineEntity({
  name: 'MediaPicture',
  tableName: 'media_pictures',
  properties: {
    ...recordColumns,
    hash: p.text(),
    fileName: p.text(),
    contentType: p.text(),
    size: p.integer(),
    /** As the picture is shown: upright, and one frame of an animation. */
    width: p.integer(),
    height: p.integer(),
    alt: p.text().nullable(),
    focalPoint: jsonColumn<FocalPoint>(),
    placeholder: p.text(),
    /** The file name and the alt text without case or accents, for sorting and matching. */
    searchKey: p.text(),
  },
  uniques: [{ name: 'media_pictures_hash', properties: ['hash'] }],
});
export type MediaRow = RowOf<typeof MediaEntity>;

export const entities = [MediaEntity];
