import { GetProductBySlug, notFound } from 'shelfline/contracts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const getProductBySlug = handle(GetProductBySlug, async ({ slug }, context) => {
  const product = await context.slugs.find(slug, audienceOf(context).opens);
  if (!product) throw notFound(`There is no product with the slug "${slug}"`);
  return showTo(context)(product);
});
