import { defineResource, defineRoute } from 'shelfline';
import {
  CreatePost,
  DeletePost,
  GetPostBySlug,
  GetPostsByIds,
  GetUserNames,
  ListPosts,
  ListPostTags,
  Post,
  RestorePost,
  RevisePosts,
  UpdatePost,
  z,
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

export const tagsInUse = defineRoute({
  name: 'posts:tags',
  method: 'GET',
  path: '/post-tags',
  message: ListPostTags,
  filters: ['search'],
  doc: { summary: 'List the tags that posts have', status: 200, document: z.object({ meta: ListPostTags.output }) },
  reply: (meta) => ({ document: { meta } }),
});
