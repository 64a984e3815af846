import { defineDomain, defineScope } from 'shelfline';
import { StorefrontUrls } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { counts, importing } from './files.ts';
import { expectSamePosts, item, messages, postAt, wxr } from './wxr.ts';

const { scope, contribute } = defineScope({ name: 'shopfront' });
const urls = contribute(StorefrontUrls, ({ records }) =>
  Object.fromEntries(records.map(({ id, slug }) => [id, `https://shop.test/blog/${slug}`])),
);
const shopfront = defineDomain({ ...scope, contributions: [urls] });

const links = ['http://www.tea.test/2020/two#end', '/?p=2', '/?p=3', '/about/', '#top'];
const file = wxr([
  item(1, { content: links.map((href) => `<a href="${href}">a</a>`).join('') }),
  item(2, { xml: '<link>https://tea.test/2020/two/</link>' }),
  item(3, { status: 'draft' }),
]);

const linksOf = async (app) => (await postAt(app, 'post-1')).content.match(/(?<=href=")[^"]+/g);

test('links between posts lead to the storefront, also where the slug turns out to be taken', async ({ start }) => {
  const app = await start({ only: ['transfer', 'blog', 'shopfront'], domains: [shopfront] });
  await importing(app, wxr([item(2, { title: 'Jam' })], { url: 'https://jam.test' }));

  expect((await importing(app, file)).posts).toEqual(counts(3));

  expect(await linksOf(app)).toEqual([
    'https://shop.test/blog/post-2-2#end',
    'https://shop.test/blog/post-2-2',
    'https://tea.test/?p=3',
    'https://tea.test/about/',
    '#top',
  ]);
  await expectSamePosts(app, file);
});

test('a link with a former slug or date finds its post, unless a page or a post has that address', async ({
  start,
}) => {
  const app = await start({ only: ['transfer', 'blog', 'shopfront'], domains: [shopfront] });
  const at = (path, ...former) => ({
    xml: `<link>https://tea.test${path}</link>`,
    meta: former.map((slug) => ['_wp_old_slug', slug]),
  });
  const expected = {
    '/2020/03/01/green/': 'https://shop.test/blog/post-2',
    '/2019/12/31/post-2/': 'https://shop.test/blog/post-2',
    '/2020/03/01/post-2/photo/': 'https://tea.test/2020/03/01/post-2/photo/',
    '/2020/03/01/': 'https://tea.test/2020/03/01/',
    '/black/': 'https://shop.test/blog/post-3',
    '/about/': 'https://tea.test/about/',
    '/post-4/': 'https://shop.test/blog/post-4',
  };
  const moved = wxr([
    item(1, {
      content: Object.keys(expected)
        .map((href) => `<a href="${href}">a</a>`)
        .join(''),
    }),
    item(2, at('/2020/03/01/post-2/', 'green')),
    item(3, at('/post-3/', 'black', 'about', 'post-4')),
    item(4, at('/post-4/')),
    item(5, { post_type: 'page', ...at('/about/') }),
  ]);

  await importing(app, moved);

  expect(await linksOf(app)).toEqual(Object.values(expected));
  await expectSamePosts(app, moved);
});

test('without a storefront they lead to the old blog, with a warning', async ({ start }) => {
  const app = await start({ only: ['transfer', 'blog'] });

  expect(messages((await importing(app, file)).warnings)).toEqual([expect.stringContaining('lead to the old blog')]);
  expect((await linksOf(app)).slice(0, 2)).toEqual([links[0], 'https://tea.test/?p=2']);
});
