import { defineReadModel, type ReadContext } from 'shelfline';
import type { PostRepository } from './repository.ts';

export const PostReadModel = defineReadModel<Pick<ReadContext, 'show'> & { readonly posts: PostRepository }>({
  type: 'posts',
  load({ posts, show }) {
    async function shown(ids: readonly string[]) {
      const rows = await posts.byIds(ids);
      await show('posts', rows);
      return rows;
    }
    return {
      idsAfter: (id, limit) => posts.idsAfter(id, limit),
      records: async (ids) =>
        (await shown(ids)).map((post) => ({
          id: post.id,
          deleted: post.deletedAt !== null,
          publicFrom: post.published ? post.publishedAt : null,
          sortTexts: { title: post.title, slug: post.slug },
          sortKeys: { slug: post.slug },
          numbers: {
            published: post.published,
            publishedAt: post.publishedAt === null ? null : Date.parse(post.publishedAt),
            date: Date.parse(post.publishedAt ?? post.createdAt),
            createdAt: Date.parse(post.createdAt),
            updatedAt: Date.parse(post.updatedAt),
          },
        })),
      texts: async (ids) => (await shown(ids)).map(({ id, title, content }) => ({ id, title, html: content })),
    };
  },
});
