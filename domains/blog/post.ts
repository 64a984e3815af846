import type { Changes, Post } from 'shelfline/contracts';
import type { PostRow } from './entities.ts';

type PostData = Pick<Post, 'content' | 'published' | 'publishedAt' | 'authorId'>;

const blank: PostData = { content: null, published: false, publishedAt: null, authorId: null };

/** The one place where a post gets its defaults: what is given, over what is stored, over a blank draft. */
export function postData(given: Partial<PostData>, now: string, stored = blank): PostData {
  const { published = stored.published, publishedAt = stored.publishedAt, authorId = stored.authorId } = given;
  return {
    content: given.content === undefined ? stored.content : given.content,
    published,
    publishedAt: publishedAt ?? (published ? publicSince(stored, now) : null),
    authorId,
  };
}

/** Clearing the date of a post that is already public does not make it new again. */
function publicSince({ published, publishedAt }: PostData, now: string): string {
  return published && publishedAt && publishedAt < now ? publishedAt : now;
}

export function toPost(row: PostRow): Post {
  const { id, title, slug, content, published, publishedAt, authorId, createdAt, updatedAt } = row;
  return { id, title, slug, content, published, publishedAt, authorId, createdAt, updatedAt };
}

export function changeOf({ id, title, published, publishedAt }: PostRow, changes: Changes) {
  return { id, type: 'posts', label: title, changes, published, publishedAt };
}
