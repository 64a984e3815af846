import { UpdatePost } from 'shelfline/contracts';
import { toPost } from '../post.ts';
import { handle } from '../scope.ts';
import { changePost } from '../writing.ts';

export const updatePost = handle(UpdatePost, async ({ id, ...fields }, context) => {
  const post = await context.posts.get(id);
  await changePost(post, fields, context);
  return toPost(post);
});
