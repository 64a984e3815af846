import { defineReadModel, type ReadContext, type Shop } from 'shelfline';
import type { PostRepository } from './repository.ts';

/** Gives the month of a time, such as `2030-01`, in a time zone. */
function monthsIn(timeZone: string): (time: string) => string {
  if (timeZone === 'UTC') return (time) => time.slice(0, 7);
  const days = new Intl.DateTimeFormat('en', { timeZone, day: 'numeric' });
  return (time) => {
    const date = new Date(time);
    // No zone is over a day from UTC, so a day of the month that is far from UTC's is in the next or the last month.
    const ahead = Number(days.format(date)) - date.getUTCDate();
    if (Math.abs(ahead) > 1) date.setUTCMonth(date.getUTCMonth() - Math.sign(ahead), 1);
    return date.toISOString().slice(0, 7);
  };
}

type Context = Pick<ReadContext, 'show'> & { readonly posts: PostRepository; readonly shop: Shop };

export const PostReadModel = defineReadModel<Context>({
  type: 'posts',
  load({ posts, shop, show }) {
    const monthOf = monthsIn(shop.timeZone);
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
          keywords: {
            tag: post.tags,
            author: [post.authorId, post.byline].filter((author) => author !== null),
            month: [monthOf(post.publishedAt ?? post.createdAt)],
          },
          numbers: {
            published: post.published,
            publishedAt: post.publishedAt === null ? null : Date.parse(post.publishedAt),
            liveAt: post.published && post.publishedAt ? Date.parse(post.publishedAt) : 0,
            date: Date.parse(post.publishedAt ?? post.createdAt),
            createdAt: Date.parse(post.createdAt),
            updatedAt: Date.parse(post.updatedAt),
          },
        })),
      texts: async (ids) =>
        (await shown(ids)).map(({ id, title, content, tags, byline, excerpt }) => ({
          id,
          title,
          keywords: [...tags, byline ?? '', excerpt ?? ''],
          html: content,
        })),
    };
  },
});
