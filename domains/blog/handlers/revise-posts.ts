import { touch } from 'shelfline';
import { PostUpdated, RevisePosts } from 'shelfline/contracts';
import { changeOf } from '../post.ts';
import { handle } from '../scope.ts';

export const revisePosts = handle(RevisePosts, async ({ changes }, { posts, publish, now }) => {
  for (const [id, changed] of Object.entries(changes)) {
    const post = await posts.get(id);
    touch(post, now());
    publish(PostUpdated, changeOf(post, changed));
  }
});
