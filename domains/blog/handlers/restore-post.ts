import { revise } from 'shelfline';
import { PostRestored, RestorePost } from 'shelfline/contracts';
import { changeOf, toPost } from '../post.ts';
import { goesLiveAt } from '../schedule.ts';
import { handle } from '../scope.ts';

export const restorePost = handle(RestorePost, async ({ id }, { posts, slugs, publish, now }) => {
  const post = await posts.getEvenIfDeleted(id);
  if (!post.deletedAt) return toPost(post);

  const [slug] = await slugs.suggest([{ name: post.title, slug: post.slug }]);
  publish(PostRestored, changeOf(post, revise(post, { slug, deletedAt: null }, now())));
  post.dueAt = goesLiveAt(post, now());
  return toPost(post);
});
