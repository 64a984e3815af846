import { GetPostsByIds } from 'shelfline/contracts';
import { toPost } from '../post.ts';
import { handle } from '../scope.ts';
import { opensFor } from '../visibility.ts';

export const getPostsByIds = handle(GetPostsByIds, async ({ ids }, context) =>
  (await context.posts.byIds(ids, opensFor(context))).map(toPost),
);
