import { FindPosts, GetPostsByIds, PostStores, SavePosts } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const offerPostStore = contribute(PostStores, (_input, context, writer) => ({
  byIds: (input) => context.query(GetPostsByIds, input),
  find: (input) => context.query(FindPosts, input),
  save: (input) => writer().command(SavePosts, input),
}));
