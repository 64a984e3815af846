import { touch } from 'shelfline';
import { Failure, invalid, PostUpdated, type ResultOf, SavePosts } from 'shelfline/contracts';
import { checkAuthor } from '../author.ts';
import type { PostRow } from '../entities.ts';
import { changeOf } from '../post.ts';
import { handle } from '../scope.ts';
import { addPost, changePost, type WriteContext } from '../writing.ts';

export const savePosts = handle(SavePosts, async ({ posts: writes }, context) => {
  const { posts, slugs, query, publish, now } = context;
  const saved: ResultOf<typeof SavePosts> = [];
  const updated = new Set<string>();

  // Updates come first, so that each slug that they claim is taken for the new posts.
  for (const [index, { id, ...write }] of writes.entries()) {
    if (id === undefined) continue;
    if (updated.has(id)) throw invalid('This post is listed twice', 'posts', index, 'id');
    updated.add(id);
    saved[index] = await within(index, async () => {
      const post = await posts.get(id);
      const isChanged = await changePost(post, { ...write, slug: await slugFor(post, write.slug, context) }, context);
      return { id, slug: post.slug, outcome: isChanged ? 'updated' : 'unchanged' };
    });
  }

  const fresh = writes.flatMap(({ id, title, ...write }, index) => {
    if (id !== undefined) return [];
    if (title === undefined) throw invalid('Is required', 'posts', index, 'title');
    return { ...write, title, index };
  });
  const free = await slugs.suggest(fresh.map(({ title, slug }) => ({ name: title, slug })));
  for (const [at, { index, ...write }] of fresh.entries()) {
    saved[index] = await within(index, async () => {
      await checkAuthor(write.authorId, query);
      const { id, slug } = await addPost({ ...write, slug: free[at] ?? '' }, context);
      return { id, slug, outcome: 'created' };
    });
  }

  // Former slugs come last, so that none keeps a post from the slug that it prefers.
  for (const [index, result] of saved.entries()) {
    const added = await slugs.addFormer(result.id, writes[index]?.formerSlugs ?? []);
    if (added.length === 0 || result.outcome !== 'unchanged') continue;
    const post = await posts.get(result.id);
    touch(post, now());
    publish(PostUpdated, changeOf(post, { formerSlugs: { from: null, to: added } }));
    result.outcome = 'updated';
  }
  return saved;
});

/** A post that got a suffix for the slug that it prefers keeps that suffix. */
async function slugFor(post: PostRow, preferred: string | undefined, { slugs }: WriteContext): Promise<string> {
  if (preferred === undefined || preferred === post.slug) return post.slug;
  if ((await slugs.find(preferred))?.id === post.id) return preferred;
  const [free = post.slug] = await slugs.suggest([{ name: post.title, slug: preferred }]);
  const stemOf = (slug: string) => /^(.*)-\d+$/.exec(slug)?.[1];
  return free !== preferred && stemOf(free) === stemOf(post.slug) ? post.slug : free;
}

async function within<Result>(index: number, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Failure) || error.retryAfterSeconds !== undefined) throw error;
    const problems = error.problems.map(({ message, path = [] }) => ({ message, path: ['posts', index, ...path] }));
    throw new Failure(error.kind, problems);
  }
}
