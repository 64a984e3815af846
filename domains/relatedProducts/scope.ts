import { Database, defineScope, service } from 'shelfline';
import { GetPostsByIds, GetProductsByIds } from 'shelfline/contracts';
import { LinkRepository } from './repository.ts';

export const { scope, handle } = defineScope({
  name: 'relatedProducts',
  uses: [GetPostsByIds, GetProductsByIds],
  services: { links: service('Links', { db: Database }, ({ db }) => new LinkRepository(db)) },
});
