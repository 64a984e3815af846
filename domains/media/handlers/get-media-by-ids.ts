import { inOrderOf } from 'shelfline';
import { GetMediaByIds } from 'shelfline/contracts';
import { toMedia } from '../record.ts';
import { handle } from '../scope.ts';

export const getMediaByIds = handle(GetMediaByIds, async ({ ids }, { library, settings }) =>
  inOrderOf(ids, await library.byIds(ids)).map((row) => toMedia(row, settings)),
);
