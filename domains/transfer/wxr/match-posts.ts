import type { PostStore } from 'shelfline/contracts';
import type { PostLink, PostLinkRepository } from './post-links.ts';
import type { PostHead } from './survey.ts';
import { addressOf } from './values.ts';

export interface Match {
  readonly id: string;
  readonly slug: string;
}

const headsPerLookup = 200;
const unknownBlog = 'url:';

export const sourceOf = (name: string | undefined, blog: URL | null) =>
  name ? `name:${name}` : `url:${blog ? addressOf(blog).slice(0, 200) : ''}`;

export const fingerprintOf = ({ date, slug, title }: PostHead) => `${date}\n${slug}\n${title}`;

/** Finds the stored post of each item: by its link, or else by its slug if that post came from no other item. */
export async function matchPosts(
  heads: readonly PostHead[],
  source: string,
  store: PostStore,
  links: PostLinkRepository,
) {
  const matches = new Map<PostHead, Match>();
  /** Those whose post was imported and has been deleted since. */
  const deleted = new Set<PostHead>();
  const taken = new Set<string>();

  function take(head: PostHead, post: Match | undefined) {
    if (!post || taken.has(post.id)) return;
    taken.add(post.id);
    matches.set(head, { id: post.id, slug: post.slug });
  }

  function linksOf(head: PostHead, known: readonly PostLink[] = []): PostLink[] {
    const own = known.filter((link) => link.source === source && source !== unknownBlog);
    // Two blogs that were both named are different ones, however alike their posts are.
    const mayBeSame = (link: PostLink) => !(link.source.startsWith('name:') && source.startsWith('name:'));
    return [...own, ...known.filter((link) => mayBeSame(link) && link.fingerprint === fingerprintOf(head))];
  }

  for (const some of inParts(heads)) {
    const known = Map.groupBy(await links.withKeys(some.map(({ key }) => key)), ({ fileKey }) => fileKey);
    const candidates = new Map(some.map((head) => [head, linksOf(head, known.get(head.key))]));
    const ids = new Set([...candidates.values()].flat().map(({ postId }) => postId));
    const live = new Map((await store.byIds({ ids: [...ids] })).map((post) => [post.id, post]));
    for (const [head, found] of candidates) {
      take(head, found.map(({ postId }) => live.get(postId)).find(Boolean));
      if (found.length > 0 && !matches.has(head)) deleted.add(head);
    }
  }

  for (const some of inParts(heads.filter((head) => head.slug && !matches.has(head)))) {
    const posts = await store.find({ slugs: some.map(({ slug }) => slug) });
    const origins = Map.groupBy(await links.ofPosts(posts.map(({ id }) => id)), ({ postId }) => postId);
    for (const head of some) {
      const post = posts.find(({ slug }) => slug === head.slug);
      const isOwn = (link: PostLink) => link.source === source && link.fileKey === head.key;
      if (post && (origins.get(post.id)?.some(isOwn) ?? true)) take(head, post);
    }
  }
  return { matches, deleted };
}

function* inParts(heads: readonly PostHead[]): Generator<PostHead[]> {
  for (let start = 0; start < heads.length; start += headsPerLookup) yield heads.slice(start, start + headsPerLookup);
}
