import { hasChanges, revise } from 'shelfline';
import { MediaUpdated, UpdateMedia } from 'shelfline/contracts';
import { changeOf, searchKeyOf, toMedia } from '../record.ts';
import { handle } from '../scope.ts';

export const updateMedia = handle(UpdateMedia, async ({ id, ...fields }, { library, settings, publish, now }) => {
  const picture = await library.get(id);
  const changes = revise(picture, fields, now());
  picture.searchKey = searchKeyOf(picture);
  if (hasChanges(changes)) publish(MediaUpdated, changeOf(picture, changes));
  return toMedia(picture, settings);
});
