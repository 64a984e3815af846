import { defineEntity, defineFormerSlugs, jsonColumn, p, type RowOf, recordColumns } from 'shelfline';
import type { Image, Seo } from 'shelfline/contracts';

export const PostEntity = defineEntity({
  name: 'Post',
  tableName: 'posts',
  properties: {
    ...recordColumns,
    title: p.text(),
    slug: p.text(),
    published: p.boolean(),
    publishedAt: p.text().nullable(),
    authorId: p.text().nullable(),
    content: p.text().nullable(),
    /** A scheduled `publishedAt` whose event is still to be raised. */
    dueAt: p.text().nullable(),
    /** Only a given one. A made one is worked out as the post is read. */
    excerpt: p.text().nullable(),
    /** Fingerprints of the excerpts that were made from earlier contents, which a client may still send back. */
    formerExcerpts: jsonColumn<string[]>().defaultRaw(`'[]'`),
    cover: jsonColumn<Image>().nullable(),
    tags: jsonColumn<string[]>().defaultRaw(`'[]'`),
    seo: jsonColumn<Seo>().defaultRaw(`'{"title":null,"description":null}'`),
    byline: p.text().nullable(),
  },
  uniques: [{ name: 'posts_slug', properties: ['slug'], where: 'deleted_at is null' }],
  indexes: [{ name: 'posts_due', properties: ['dueAt'], where: 'due_at is not null' }],
});
export type PostRow = RowOf<typeof PostEntity>;

export const FormerPostSlug = defineFormerSlugs('FormerPostSlug', 'post_former_slugs');

export const entities = [PostEntity, FormerPostSlug];
