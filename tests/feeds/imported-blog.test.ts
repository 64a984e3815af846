import { expect, test } from 'vitest';
import { importing } from '../transfer/files.ts';
import { expectSamePosts, item, postAt, wxr } from '../transfer/wxr.ts';
import { shopWith, site } from './shop.ts';

const file = wxr([
  item(1, { title: 'Tea &amp; <em>jam</em>', content: '<a href="/?p=2#end">Next</a>' }),
  item(2, { post_name: '%d1%87%d0%b0%d0%b9' }),
  item(3, { status: 'draft' }),
  item(4, { status: 'private' }),
  item(5, { post_password: 'sesame' }),
  item(6, { status: 'future', post_date_gmt: '2040-01-01 00:00:00' }),
]);

test("the feeds hold only an imported blog's public posts", async () => {
  const { app, feed } = await shopWith();
  await importing(app, file);

  const urls = [`${site}/blog/%D1%87%D0%B0%D0%B9`, `${site}/blog/post-1`];
  expect((await feed('sitemap.xml')).texts('loc').sort()).toEqual(urls);
  const entries = (await feed('atom.xml')).all('entry');
  expect(entries.map(({ fields }) => fields.title).sort()).toEqual(['Post 2', 'Tea & jam']);
});

test.for(['slug', 'id'])("links between imported posts follow the storefront's path by %s", async (field) => {
  const { app } = await shopWith({ postPath: `/journal/{${field}}` });
  await importing(app, file);

  const target = encodeURIComponent((await postAt(app, 'чай'))[field]);
  expect((await postAt(app, 'post-1')).content).toContain(`href="${site}/journal/${target}#end"`);
  await expectSamePosts(app, file);
});
