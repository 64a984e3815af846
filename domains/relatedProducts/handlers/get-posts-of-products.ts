import { GetPostsByIds, GetPostsOfProducts, type Post } from 'shelfline/contracts';
import { pagesOf } from '../pages.ts';
import { handle } from '../scope.ts';

const dateOf = ({ publishedAt, createdAt }: Post) => Date.parse(publishedAt ?? createdAt);

export const getPostsOfProducts = handle(GetPostsOfProducts, async ({ ids, limit }, { links, query }) => {
  const byPost = Map.groupBy(await links.ofProducts(ids), ({ postId }) => postId);
  const posts = await query(GetPostsByIds, { ids: [...byPost.keys()].sort().reverse() });
  const pairs = posts
    .toSorted((a, b) => dateOf(b) - dateOf(a))
    .flatMap((item) => byPost.get(item.id)?.map(({ productId }) => ({ owner: productId, item })) ?? []);
  return pagesOf(pairs, limit);
});
