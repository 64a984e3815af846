import { defineEntity, defineFormerSlugs, p, type RowOf, recordColumns } from 'shelfline';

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
  },
  uniques: [{ name: 'posts_slug', properties: ['slug'], where: 'deleted_at is null' }],
  indexes: [{ name: 'posts_due', properties: ['dueAt'], where: 'due_at is not null' }],
});
export type PostRow = RowOf<typeof PostEntity>;

export const FormerPostSlug = defineFormerSlugs('FormerPostSlug', 'post_former_slugs');

export const entities = [PostEntity, FormerPostSlug];
