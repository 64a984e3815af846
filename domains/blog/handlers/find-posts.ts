import { FindPosts } from 'shelfline/contracts';
import { toPost } from '../post.ts';
import { handle } from '../scope.ts';

export const findPosts = handle(FindPosts, async (input, { posts, slugs }) => {
  const rows = await slugs.findAll(input.slugs);
  const former = Map.groupBy(await posts.formerSlugsOf(rows.map(({ id }) => id)), ({ recordId }) => recordId);
  return rows.map((row) => ({ ...toPost(row), formerSlugs: former.get(row.id)?.map(({ slug }) => slug) ?? [] }));
});
