import { revise } from 'shelfline';
import { DeleteMedia, MediaDeleted } from 'shelfline/contracts';
import { changeOf, toMedia } from '../record.ts';
import { handle } from '../scope.ts';

export const deleteMedia = handle(DeleteMedia, async ({ id }, { library, settings, publish, now }) => {
  const picture = await library.get(id);
  publish(MediaDeleted, changeOf(picture, revise(picture, { deletedAt: now() }, now())));
  return toMedia(picture, settings);
});
