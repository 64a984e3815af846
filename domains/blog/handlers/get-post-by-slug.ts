import { GetPostBySlug, notFound } from 'shelfline/contracts';
import { toPost } from '../post.ts';
import { handle } from '../scope.ts';
import { opensFor } from '../visibility.ts';

export const getPostBySlug = handle(GetPostBySlug, async ({ slug }, context) => {
  const post = await context.slugs.find(slug, opensFor(context));
  if (!post) throw notFound(`There is no post with the slug "${slug}"`);
  return toPost(post);
});
