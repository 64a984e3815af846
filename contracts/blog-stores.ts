import { z } from 'zod';
import type { FindPosts, GetPostsByIds, SavePosts } from './blog.ts';
import { extensionPoint, type InputOf, type ResultOf } from './core/index.ts';

/** The blog's bulk messages, sent as the caller. `save` works only while a command runs, and joins its transaction. */
export interface PostStore {
  byIds(input: InputOf<typeof GetPostsByIds>): Promise<ResultOf<typeof GetPostsByIds>>;
  find(input: InputOf<typeof FindPosts>): Promise<ResultOf<typeof FindPosts>>;
  save(input: InputOf<typeof SavePosts>): Promise<ResultOf<typeof SavePosts>>;
}

/** For a domain that writes posts, and must also run without the blog. Then there is no answer. */
export const PostStores = extensionPoint('blog.stores', { input: z.object({}), output: z.custom<PostStore>() });
