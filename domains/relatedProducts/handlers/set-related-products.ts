import { GetPostsByIds, GetProductsByIds, notFound, SetRelatedProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const setRelatedProducts = handle(SetRelatedProducts, async ({ id, value }, { links, query }) => {
  const [post] = await query(GetPostsByIds, { ids: [id] });
  if (!post) throw notFound(`There is no post ${id}`, 'id');
  const linked = (await links.ofPosts([id])).map(({ productId }) => productId);
  const found = await query(GetProductsByIds, { ids: [...new Set([...value, ...linked])] });
  const live = new Set(found.map((product) => product.id));
  const unknown = value.find((productId) => !live.has(productId) && !linked.includes(productId));
  if (unknown) throw notFound(`There is no product ${unknown}`, 'value');

  // Nobody sees the link to a deleted product, so it keeps its place for when the product is restored.
  const next = [...new Set(value)];
  for (const [position, productId] of linked.entries())
    if (!live.has(productId) && !next.includes(productId)) next.splice(position, 0, productId);
  await links.replace(id, next);
});
