import { revise } from 'shelfline';
import { DeletePost, PostDeleted } from 'shelfline/contracts';
import { changeOf, toPost } from '../post.ts';
import { announceIfDue } from '../schedule.ts';
import { handle } from '../scope.ts';

export const deletePost = handle(DeletePost, async ({ id }, { posts, publish, now }) => {
  const post = await posts.get(id);
  announceIfDue(post, now(), publish);
  post.dueAt = null;
  publish(PostDeleted, changeOf(post, revise(post, { deletedAt: now() }, now())));
  return toPost(post);
});
