import { z } from 'zod';
import { Post, UpdatePost } from './blog.ts';
import { anyone, ByOwners, command, Id, maxPageSize, pageOf, perId, query } from './core/index.ts';
import { Product } from './products-shapes.ts';

/** For each post, those of its products that the caller may list, in their order. */
export const GetProductsOfPosts = query('relatedProducts.getOfPosts', {
  permission: anyone,
  input: ByOwners,
  output: perId(pageOf(Product)),
});

/** For each product, the posts about it that the caller may see, newest first. */
export const GetPostsOfProducts = query('relatedProducts.getPosts', {
  permission: anyone,
  input: ByOwners,
  output: perId(pageOf(Post)),
});

/** Links to deleted products stay. Write through the service `Attached` for the change to be in the post's history. */
export const SetRelatedProducts = command('relatedProducts.set', {
  permission: UpdatePost.permission,
  input: z.strictObject({ id: Id, value: z.array(Id).max(maxPageSize) }),
  output: z.void(),
});
