import { Database, defineScope, defineSlugs, Sanitizer, Shop, service } from 'shelfline';
import { GetUserNames } from 'shelfline/contracts';
import { FormerPostSlug, PostEntity } from './entities.ts';
import { PostReadModel } from './read-model.ts';
import { PostRepository } from './repository.ts';

export const { scope, handle, contribute, task, job, lens } = defineScope({
  name: 'blog',
  uses: [GetUserNames],
  services: {
    readModel: PostReadModel,
    shop: Shop,
    sanitizer: Sanitizer,
    posts: service('Posts', { db: Database }, ({ db }) => new PostRepository(db)),
    slugs: defineSlugs('posts', PostEntity, FormerPostSlug, 'post'),
  },
});
