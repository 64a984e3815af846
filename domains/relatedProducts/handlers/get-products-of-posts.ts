import { GetProductsByIds, GetProductsOfPosts, readAllProducts } from 'shelfline/contracts';
import { pagesOf } from '../pages.ts';
import { handle } from '../scope.ts';

export const getProductsOfPosts = handle(GetProductsOfPosts, async ({ ids, limit }, { links, query, can }) => {
  const all = await links.ofPosts(ids);
  const found = await query(GetProductsByIds, { ids: [...new Set(all.map(({ productId }) => productId))] });
  // An unlisted product opens by its id, but is in no list that the public gets.
  const shown = new Map(found.filter(({ listed }) => listed || can(readAllProducts)).map((one) => [one.id, one]));
  const pairs = all.flatMap(({ postId, productId }) => {
    const item = shown.get(productId);
    return item ? { owner: postId, item } : [];
  });
  return pagesOf(pairs, limit);
});
