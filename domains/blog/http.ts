import { defineResource } from 'shelfline';
import {
  CreatePost,
  DeletePost,
  GetPostBySlug,
  GetPostsByIds,
  GetUserNames,
  ListPosts,
  Post,
  RestorePost,
  RevisePosts,
  UpdatePost,
} from 'shelfline/contracts';

export const postResource = defineResource({
  type: 'posts',
  shape: Post,
  translatable: ['title', 'slug', 'content', 'excerpt', 'cover', 'seo'],
  list: ListPosts,
  byIds: GetPostsByIds,
  bySlug: GetPostBySlug,
  create: CreatePost,
  update: UpdatePost,
  revise: RevisePosts,
  delete: DeletePost,
  restore: RestorePost,
  parameters: ['withFacets', 'facets'],
  relationships: { author: { type: 'users', key: 'authorId', byIds: GetUserNames } },
});
