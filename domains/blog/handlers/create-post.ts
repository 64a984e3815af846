import { CreatePost } from 'shelfline/contracts';
import { checkAuthor } from '../author.ts';
import { toPost } from '../post.ts';
import { handle } from '../scope.ts';
import { addPost } from '../writing.ts';

export const createPost = handle(CreatePost, async (input, context) => {
  const { actor, slugs, query } = context;
  const { authorId = actor.kind === 'user' ? actor.id : null } = input;
  await checkAuthor(input.authorId, query);
  const slug = await slugs.choose(input.slug, input.title);
  return toPost(await addPost({ ...input, slug, authorId }, context));
});
