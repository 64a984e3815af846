import { creation, hasChanges, newRecord, revise, revisedSeo, type WriteContextOf } from 'shelfline';
import { type CreatePost, type ParsedInputOf, PostCreated, PostUpdated } from 'shelfline/contracts';
import { checkAuthor } from './author.ts';
import type { PostRow } from './entities.ts';
import { excerptToStore, formerExcerptsAfter } from './excerpt.ts';
import { changeOf, storedFields } from './post.ts';
import { announceIfDue, goesLiveAt } from './schedule.ts';
import type { scope } from './scope.ts';

export type WriteContext = WriteContextOf<typeof scope>;
type Fields = Partial<ParsedInputOf<typeof CreatePost>>;

const blank = {
  content: null,
  excerpt: null,
  formerExcerpts: [],
  cover: null,
  tags: [],
  seo: { title: null, description: null },
  byline: null,
  published: false,
  publishedAt: null,
  authorId: null,
} satisfies Partial<PostRow>;

type PostData = Pick<PostRow, keyof typeof blank>;

/** The one place where a post gets its defaults: what is given, over what is stored, over a blank draft. */
function postData(given: Fields, { sanitizer, now }: WriteContext, stored?: PostData) {
  const base: PostData = stored ?? blank;
  const { published = base.published, publishedAt = base.publishedAt, authorId = base.authorId } = given;
  const { cover = base.cover, tags = base.tags, byline = base.byline } = given;
  const content =
    given.content === undefined ? base.content : given.content && sanitizer.clean(given.content, 'content');
  return {
    content,
    excerpt: excerptToStore(given.excerpt, stored ?? { ...blank, content }),
    cover,
    tags: [...new Set(tags)],
    seo: revisedSeo(given.seo, base.seo),
    byline,
    published,
    publishedAt: publishedAt ?? (published ? publicSince(base, now()) : null),
    authorId,
  };
}

/** Clearing the date of a post that is already public does not make it new again. */
function publicSince({ published, publishedAt }: PostData, now: string): string {
  return published && publishedAt && publishedAt < now ? publishedAt : now;
}

const noLaterThan = (limit: string, time = limit) => (Date.parse(time) < Date.parse(limit) ? time : limit);

/** The slug must be free, and the author checked. */
export async function addPost(
  fields: Fields & Pick<PostRow, 'title' | 'slug'> & Partial<Pick<PostRow, 'createdAt' | 'updatedAt'>>,
  context: WriteContext,
): Promise<PostRow> {
  const now = context.now();
  const data = postData(fields, context);
  const updatedAt = noLaterThan(now, fields.updatedAt);
  const post = {
    ...newRecord(now),
    createdAt: noLaterThan(updatedAt, fields.createdAt),
    updatedAt,
    title: fields.title,
    slug: fields.slug,
    ...data,
    formerExcerpts: [],
    dueAt: goesLiveAt({ ...data, deletedAt: null }, now),
  };
  await context.posts.add(post);
  context.publish(PostCreated, changeOf(post, creation(storedFields(post))));
  return post;
}

/** Sets the fields that are given, and says whether any changed. */
export async function changePost(post: PostRow, fields: Fields, context: WriteContext): Promise<boolean> {
  const { slugs, query, publish } = context;
  const { title, slug, authorId } = fields;
  // A client may send back an author who has since been deleted.
  if (authorId !== post.authorId) await checkAuthor(authorId, query);
  await slugs.change(post, slug);
  const now = context.now();
  const data = postData(fields, context, post);
  announceIfDue(post, now, publish);
  if (data.content !== post.content) post.formerExcerpts = formerExcerptsAfter(post);
  const changes = revise(post, { title, slug, ...data }, now);
  post.dueAt = goesLiveAt(post, now);
  if (hasChanges(changes)) publish(PostUpdated, changeOf(post, changes));
  return hasChanges(changes);
}
