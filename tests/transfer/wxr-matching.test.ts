import { CreatePost, DeletePost, UpdatePost } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { counts, importing } from './files.ts';
import { expectSamePosts, item, messages, postAt, slugsOf, wxr } from './wxr.ts';

const posts = async (app, file, options) => (await importing(app, file, options)).posts;

test('a post is found by its id when all else has changed, on either side', async ({ app }) => {
  await importing(app, wxr([item(1)]));
  const { id } = await postAt(app, 'post-1');
  await app.command(UpdatePost, { id, slug: 'ours' });

  const renamed = wxr([item(1, { title: 'New', post_name: 'new', status: 'private' })], {
    url: 'http://www.tea.test/',
  });
  expect(await posts(app, renamed)).toEqual(counts(0, 1));
  expect(await postAt(app, 'post-1')).toMatchObject({ id, slug: 'new', published: false });
});

test('a post that came from no blog is found by its slug', async ({ app }) => {
  await app.command(CreatePost, { title: 'Post 1' });

  expect(await posts(app, wxr([item(1)]))).toEqual(counts(0, 1));
});

test('two blogs whose ids and slugs overlap stay apart', async ({ app }) => {
  const [tea, jam] = [wxr([item(1)]), wxr([item(1, { title: 'Jam' })], { url: 'https://jam.test' })];
  await importing(app, tea);

  const report = await importing(app, jam);

  expect(messages(report.warnings)).toEqual(['"post-1-2". Another post has its slug, so it has this one']);
  expect(await slugsOf(app)).toEqual(['post-1', 'post-1-2']);
  for (const file of [tea, jam]) await expectSamePosts(app, file);
});

test('a blog that moved is recognised, and a source stands for its address', async ({ app }) => {
  await importing(app, wxr([item(1)]));

  await expectSamePosts(app, wxr([item(1)], { url: 'https://moved.test' }));
  await expectSamePosts(app, wxr([item(1)]), { source: 'tea' });
  const edited = wxr([item(1, { title: 'New', post_name: 'new' })], { url: 'https://third.test' });
  expect(await posts(app, edited, { source: 'tea' })).toEqual(counts(0, 1));
  expect(await posts(app, edited, { source: 'jam' })).toEqual(counts(1));
});

test('a deleted post is created again, with a warning', async ({ app }) => {
  const file = wxr([item(1)]);
  await importing(app, file);
  await app.command(DeletePost, { id: (await postAt(app, 'post-1')).id });

  const report = await importing(app, file);

  expect(report.posts).toEqual(counts(1));
  expect(messages(report.warnings)).toEqual([expect.stringContaining('was deleted here')]);
  await expectSamePosts(app, file);
});

test("a draft or a former slug does not take a later post's address", async ({ app }) => {
  const file = wxr([
    item(1, { status: 'draft', post_name: 'tea' }),
    item(2, { status: 'draft', post_name: '', title: 'Jam', meta: [['_wp_old_slug', 'cake']] }),
    ...Array.from({ length: 200 }, (_, n) => item(n + 10)),
    ...['tea', 'jam', 'cake'].map((post_name, n) => item(n + 3, { post_name })),
  ]);

  await importing(app, file);

  for (const [n, slug] of ['tea', 'jam', 'cake'].entries())
    expect(await postAt(app, slug)).toMatchObject({ slug, title: `Post ${n + 3}` });
  await expectSamePosts(app, file);
});
