import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { summaryOf } from '../../domains/transfer/summary.ts';
import { oldShop } from '../media/old-shop.ts';
import { counts, importing, places } from './files.ts';
import { attachment, expectSamePosts, item, messages, postAt, slugsOf, wxr } from './wxr.ts';

test('a post keeps its fields', async ({ app }) => {
  const file = wxr([
    '<wp:author><wp:author_login>ed</wp:author_login><wp:author_display_name>Ed &amp;amp; Co</wp:author_display_name></wp:author>',
    item(1, {
      title: 'Tea <em>&amp;</em> cake &#8211; 1 < 2',
      post_name: '%d1%87%d0%b0%d0%b9-%f0%9f%8d%b5',
      content: 'One\n\nTwo ]]> three',
      excerpt: '<b>Short</b>',
      meta: [
        ['_thumbnail_id', 9],
        ['_wp_old_slug', 'caf%c3%a9'],
        ['_yoast_wpseo_title', 'On %%title%% %%sep%% %%sitename%%'],
        ['rank_math_description', '50% off'],
      ],
      xml: `<dc:creator>ed</dc:creator><category domain="category">Uncategorized</category><category>News</category>
        <category domain="post_tag">news</category><category domain="tag">Oolong</category><category domain="post_format">Aside</category>`,
    }),
    attachment(9, '/up/pot.jpg', { meta: [['_wp_attachment_image_alt', 'A pot']] }),
  ]);

  expect(await importing(app, file)).toMatchObject({ format: 'wordpress', errors: [], posts: counts(1) });

  expect(await postAt(app.as('anonymous'), 'café')).toMatchObject({
    title: 'Tea & cake – 1 < 2',
    slug: 'чай',
    content: '<p>One</p>\n<p>Two ]]&gt; three</p>',
    excerpt: 'Short',
    cover: { url: 'https://tea.test/up/pot.jpg', alt: 'A pot' },
    tags: ['News', 'Oolong'],
    seo: { title: 'On Tea & cake – 1 < 2', description: '50% off' },
    byline: 'Ed & Co',
    authorId: null,
    publishedAt: '2020-03-01T10:00:00.000Z',
  });
  await expectSamePosts(app, file);
});

test('only what the blog showed is public', async ({ app }) => {
  const never = '0000-00-00 00:00:00';
  const file = wxr([
    item(1),
    item(2, { status: 'private' }),
    item(3, { post_password: '0' }),
    item(4, { status: 'future', post_date: '2999-01-01 02:00:00', post_date_gmt: '2999-01-01 00:00:00' }),
    item(5, { status: 'future' }),
    item(6, { status: 'draft', post_date_gmt: never, post_name: '', title: '' }),
    item(7, { status: 'pending' }),
    item(8, { status: 'in-review' }),
    item(9, { status: 'future', post_date: never, post_date_gmt: never }),
    item(10, { post_date_gmt: never }),
    item(11, { status: 'trash' }),
    item(12, { status: 'auto-draft' }),
  ]);

  const report = await importing(app, file);

  expect(report).toMatchObject({ posts: counts(10), leftOut: { trashed: 2 } });
  expect(report.warnings.map(({ row }) => row - 2)).toEqual([2, 3, 5, 6, 8, 9]);
  expect(await slugsOf(app.as('anonymous'))).toEqual(['post-1', 'post-10', 'post-5']);
  expect(await postAt(app, 'post-4')).toMatchObject({ published: true, publishedAt: '2999-01-01T00:00:00.000Z' });
  expect(await postAt(app, 'untitled-6')).toMatchObject({ published: false, publishedAt: null });
  expect((await postAt(app, 'post-10')).publishedAt).toBe('2020-03-01T10:00:00.000Z');
  await expectSamePosts(app, file);
});

test('galleries, patterns and relative addresses are filled in from the rest of the file', async ({ app }) => {
  await importing(
    app,
    wxr([
      attachment(7, 'https://tea.test/b.jpg', { post_parent: 1, menu_order: 2 }),
      item(1, { content: 'Teaser<!--more-->\n\n[gallery]', xml: '<link>https://tea.test/2020/one/</link>' }),
      attachment(8, 'https://tea.test/a.jpg', { post_parent: 1, menu_order: 1, excerpt: 'First' }),
      attachment(9, 'https://tea.test/a.pdf', { post_parent: 1 }),
      item(2, {
        content: '<!-- wp:block {"ref":5} /--><!-- wp:block {"ref":6} /--><img src="/c.jpg" srcset="/d.jpg 2x">',
      }),
      item(5, { post_type: 'wp_block', content: '<p>Shared</p>' }),
      item(6, { post_type: 'wp_block', status: 'private', content: '<p>Secret</p>' }),
    ]),
  );

  expect(await postAt(app, 'post-1')).toMatchObject({
    excerpt: 'Teaser',
    content:
      '<p>Teaser</p><figure><figure><img src="https://tea.test/a.jpg" alt="" /><figcaption>First</figcaption></figure>' +
      '<figure><img src="https://tea.test/b.jpg" alt="" /></figure></figure>',
  });
  expect((await postAt(app, 'post-2')).content).toBe(
    '<p>Shared</p><img src="https://tea.test/c.jpg" srcset="https://tea.test/d.jpg 2x" />',
  );
});

test('a pattern that includes itself ends', async ({ app }) => {
  const content = '<!-- wp:block {"ref":5} /-->'.repeat(1000);
  const report = await importing(app, wxr([item(1, { content }), item(5, { post_type: 'wp_block', content })]));

  expect(messages(report.warnings)).toEqual([expect.stringContaining('wp:block. Only the WordPress site')]);
});

test('what is left out is counted, in the summary and over HTTP', async ({ app }) => {
  const file = wxr([
    item(1, { xml: '<wp:comment><wp:comment_content>Hi</wp:comment_content></wp:comment><wp:comment/>' }),
    ...['page', 'nav_menu_item', 'product', 'product_variation', 'recipe'].map((post_type, n) =>
      item(n + 2, { post_type }),
    ),
  ]);

  expect(summaryOf(await importing(app, file, { dryRun: true }), { dryRun: true })).toContain(
    'Posts       1 created, 0 updated, 0 unchanged\nLeft out    1 page, 2 comments, 1 menu item, 1 product, 1 other item',
  );
  expect(await slugsOf(app)).toEqual([]);

  const { id } = (await app.http.post('/api/v1/imports', file, { 'content-type': 'text/xml' })).body.data;
  await app.drain();
  const { report } = (await app.http.get(`/api/v1/imports/${id}`, { 'accept-language': 'ru' })).body.data.attributes;
  expect(report).toMatchObject({ posts: counts(1), leftOut: { pages: 1, comments: 2, products: 1, other: 1 } });
  expect(messages(report.warnings)).toEqual([
    expect.stringContaining('Товары пропущены'),
    '"recipe". Элементы этих типов пропущены',
  ]);
});

test('a bad post refuses the file, unless it is skipped', async ({ app }) => {
  const file = wxr([
    item(1),
    item(2, { post_date_gmt: '2020-02-31 10:00:00' }),
    item(3, { content: 'a'.repeat(500_001) }),
    item(1, { title: 'Another' }),
  ]);

  const report = await importing(app, file);
  expect(report).toMatchObject({ refused: true, posts: counts(0) });
  expect(places(report.errors)).toEqual([
    [4, 'wp:post_date_gmt'],
    [5, 'content:encoded'],
    [6, 'wp:post_id'],
  ]);
  expect(await slugsOf(app)).toEqual([]);

  const stages = [];
  const onProgress = (progress) => stages.push(progress);
  expect(await importing(app, file, { skipInvalid: true, onProgress })).toMatchObject({ posts: counts(1) });
  expect(stages.at(-1)).toEqual({ stage: 'saving', done: 4, total: 4 });
});

test('without the blog the file is refused, and products still come in', async ({ start }) => {
  const app = await start({ config: { disable: ['blog'] } });

  expect(messages((await importing(app, wxr([item(1)]))).errors)).toEqual([
    expect.stringContaining('blog is disabled'),
  ]);
  expect((await importing(app, 'Name,Price\nMug,5')).products).toEqual(counts(1));
});

test('covers and pictures in content are copied, once', async ({ start }) => {
  const [app, blog] = [await start({ config: { settings: { media: { allowPrivate: true } } } }), await oldShop()];
  const post = item(1, { content: '<img src="/31.png">', meta: [['_thumbnail_id', 2]] });
  const file = wxr([attachment(2, `${blog.url}/30.png`), post], { url: blog.url });

  await importing(app, file, { copyImages: true });
  app.clock.advance({ minutes: 1 });
  await app.runJobs();

  const { cover, content } = await postAt(app, 'post-1');
  expect(cover.url).toMatch(/^\/api\/v1\/media\/files\//);
  expect(content).toMatch(/<img src="\/api\/v1\/media\/files\//);
  await expectSamePosts(app, file);
  expect(blog.requests.toSorted()).toEqual(['/30.png', '/31.png']);
});
