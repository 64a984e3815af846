import { ListMedia } from 'shelfline/contracts';
import { toMedia } from '../record.ts';
import { handle } from '../scope.ts';

export const listMedia = handle(ListMedia, async (input, { library, settings }) => {
  const { items, total } = await library.list(input);
  return { items: items.map((row) => toMedia(row, settings)), total };
});
