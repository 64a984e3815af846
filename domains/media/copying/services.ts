import { Attached, Clock, Database, resolveByDns, Sanitizer, service } from 'shelfline';
import { MediaRepository } from '../repository.ts';
import { settings } from '../settings.ts';
import { Downloader } from './download.ts';
import { CopyRepository } from './repository.ts';
import { Sources } from './sources.ts';

export const Resolver = service('Resolver', {}, () => resolveByDns);

export const copyServices = {
  attachments: Attached,
  sanitizer: Sanitizer,
  copies: service('MediaCopies', { db: Database }, ({ db }) => new CopyRepository(db)),
  sources: service(
    'MediaSources',
    { db: Database, settings },
    (needs) => new Sources({ ...needs, library: new MediaRepository(needs.db) }),
  ),
  downloader: service('Downloader', { resolve: Resolver, settings, clock: Clock }, (needs) => new Downloader(needs)),
};
