import { defineResource } from 'shelfline';
import { GetMediaCopiesByIds, ListMediaCopies, MediaCopy, QueueMediaCopy } from 'shelfline/contracts';

export const copyResource = defineResource<MediaCopy>({
  type: 'mediaCopies',
  shape: MediaCopy,
  list: ListMediaCopies,
  byIds: GetMediaCopiesByIds,
  create: QueueMediaCopy,
  translate: (copy, translate) => ({
    ...copy,
    failures: copy.failures.map((failure) => ({ ...failure, reason: translate(failure.reason) })),
  }),
});
