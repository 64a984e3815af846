import { defineReadModel, fold } from 'shelfline';
import type { PostRepository } from './repository.ts';

export const PostReadModel = defineReadModel<{ readonly posts: PostRepository }>({
  type: 'posts',
  load: ({ posts }) => ({
    idsAfter: (id, limit) => posts.idsAfter(id, limit),
    records: async (ids) =>
      (await posts.byIds(ids)).map((post) => ({
        id: post.id,
        deleted: post.deletedAt !== null,
        publicFrom: post.published ? post.publishedAt : null,
        sortKeys: { title: fold(post.title), slug: post.slug },
        numbers: {
          published: post.published,
          publishedAt: post.publishedAt === null ? null : Date.parse(post.publishedAt),
          date: Date.parse(post.publishedAt ?? post.createdAt),
          createdAt: Date.parse(post.createdAt),
          updatedAt: Date.parse(post.updatedAt),
        },
      })),
    texts: async (ids) => (await posts.byIds(ids)).map(({ id, title, content }) => ({ id, title, html: content })),
  }),
});
