import { defineDomain } from 'shelfline';
import { PostCreated, PostDeleted, PostRestored, PostUpdated, PostWentLive } from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { announceSchedules } from './handlers/announce-schedules.ts';
import { createPost } from './handlers/create-post.ts';
import { deletePost } from './handlers/delete-post.ts';
import { getPostBySlug } from './handlers/get-post-by-slug.ts';
import { getPostsByIds } from './handlers/get-posts-by-ids.ts';
import { listPosts } from './handlers/list-posts.ts';
import { restorePost } from './handlers/restore-post.ts';
import { updatePost } from './handlers/update-post.ts';
import { postResource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope, task } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  handlers: [createPost, deletePost, getPostBySlug, getPostsByIds, listPosts, restorePost, updatePost],
  publishes: [PostCreated, PostUpdated, PostDeleted, PostRestored, PostWentLive],
  jobs: [announceSchedules],
  resources: [postResource],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  onServe: task((context) => context.readModel.warmUp(context)),
  demo,
});
