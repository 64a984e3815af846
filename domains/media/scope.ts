import { Database, defineScope, Files, service } from 'shelfline';
import { copyServices } from './copying/services.ts';
import { Renditions } from './pictures/renditions.ts';
import { WorkQueue } from './pictures/work-queue.ts';
import { MediaRepository } from './repository.ts';
import { settings } from './settings.ts';
import { usageServices } from './usage/services.ts';

const queue = service('PictureQueue', { settings }, ({ settings }) => new WorkQueue(settings.concurrency));

export const { scope, handle, guard, lens, subscribe, subscribeExternal, contribute, job, task } = defineScope({
  name: 'media',
  services: {
    ...usageServices,
    ...copyServices,
    settings,
    queue,
    files: Files,
    library: service('MediaLibrary', { db: Database }, ({ db }) => new MediaRepository(db)),
    renditions: service('Renditions', { files: Files, queue, settings }, (needs) => new Renditions(needs)),
  },
});
