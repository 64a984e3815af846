import { CreatePost, FindPosts, GetPostBySlug, ListPosts, SavePosts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

test('saved posts keep their dates and slugs, and saving them again changes nothing', async ({ app }) => {
  const other = await app.command(CreatePost, { title: 'Pans' });
  const createdAt = '2012-01-01T00:00:00.000Z';
  const posts = [
    { title: 'Mine', slug: 'pans', formerSlugs: ['old', 'pans', 'wool'], createdAt, content: 'Text', excerpt: 'Text' },
    { title: 'Wool', published: true, tags: ['a', 'a'], cover: { url: '/a.jpg' }, seo: { title: 'W' } },
  ];
  const saved = await app.command(SavePosts, { posts });
  expect(saved).toMatchObject([
    { slug: 'pans-2', outcome: 'created' },
    { slug: 'wool', outcome: 'created' },
  ]);
  expect(await app.query(FindPosts, { slugs: ['old'] })).toMatchObject([
    { title: 'Mine', createdAt, formerSlugs: ['old'] },
  ]);
  expect((await app.query(GetPostBySlug, { slug: 'pans' })).id).toBe(other.id);

  const count = app.events.length;
  const again = posts.map((post, index) => ({ ...post, id: saved[index].id }));
  expect(await app.command(SavePosts, { posts: again })).toEqual(
    saved.map((one) => ({ ...one, outcome: 'unchanged' })),
  );
  expect(app.events).toHaveLength(count);

  const changed = await app.command(SavePosts, {
    posts: [
      { ...again[0], formerSlugs: ['older'] },
      { ...again[1], byline: 'B' },
    ],
  });
  expect(changed.map(({ outcome }) => outcome)).toEqual(['updated', 'updated']);
});

test('a refusal names its post, and nothing is saved', async ({ app }) => {
  const posts = [{ title: 'Good' }, { title: 'Bad', authorId: crypto.randomUUID() }];
  await expect(app.command(SavePosts, { posts })).rejects.toMatchObject({
    problems: [{ path: ['posts', 1, 'authorId'] }],
  });
  expect((await app.query(ListPosts, {})).total).toBe(0);
});
