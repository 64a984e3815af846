import type { Changes, Post } from 'shelfline/contracts';
import type { PostRow } from './entities.ts';
import { makeExcerpt } from './excerpt.ts';

/** As the history tells of it, where a made excerpt is none. */
export function storedFields(row: PostRow): Omit<Post, 'excerptIsMade'> {
  const { id, title, slug, content, excerpt, cover, tags, seo, byline } = row;
  const { published, publishedAt, authorId, createdAt, updatedAt } = row;
  return {
    id,
    title,
    slug,
    content,
    excerpt,
    cover,
    tags,
    seo,
    byline,
    published,
    publishedAt,
    authorId,
    createdAt,
    updatedAt,
  };
}

export function toPost(row: PostRow): Post {
  return {
    ...storedFields(row),
    excerpt: row.excerpt ?? makeExcerpt(row.content),
    excerptIsMade: row.excerpt === null,
  };
}

export function changeOf({ id, title, published, publishedAt }: PostRow, changes: Changes) {
  return { id, type: 'posts', label: title, changes, published, publishedAt };
}
