import { Database, defineScope, defineSlugs, Sanitizer, service } from 'shelfline';
import { GetUserNames } from 'shelfline/contracts';
import { FormerPostSlug, PostEntity } from './entities.ts';
import { PostReadModel } from './read-model.ts';
import { PostRepository } from './repository.ts';

export const { scope, handle, task, job } = defineScope({
  name: 'blog',
  uses: [GetUserNames],
  services: {
    readModel: PostReadModel,
    sanitizer: Sanitizer,
    posts: service('Posts', { db: Database }, ({ db }) => new PostRepository(db)),
    slugs: defineSlugs('posts', PostEntity, FormerPostSlug, 'post'),
  },
});
