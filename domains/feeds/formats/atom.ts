import type { Post } from 'shelfline/contracts';
import { lastChangeOf, type Source } from '../feed.ts';
import { absolute, withAbsoluteLinks } from './html.ts';
import { documentStart, element, emptyElement, escaped } from './xml.ts';

const authorOf = (name: string | undefined) => (name ? `<author>${element('name', name)}</author>` : '');

function entryOf(post: Post, url: string, userName: string | undefined): string {
  const cover = post.cover && absolute(post.cover.url, url);
  const parts = [
    element('id', `urn:uuid:${post.id}`),
    `<title>${escaped(post.title)}</title>`,
    emptyElement('link', { rel: 'alternate', type: 'text/html', href: url }),
    cover ? emptyElement('link', { rel: 'enclosure', href: cover }) : '',
    element('published', post.publishedAt),
    element('updated', lastChangeOf(post)),
    authorOf(post.byline ?? userName),
    ...post.tags.map((term) => emptyElement('category', { term })),
    element('summary', post.excerpt),
    element('content', post.content && withAbsoluteLinks(post.content, url), { type: 'html', 'xml:base': url }),
  ];
  return `<entry>${parts.join('')}</entry>\n`;
}

async function latestPosts({ context: { records, follower }, origin }: Source) {
  const posts = (records.shapes.has('posts') ? (await records.scan('posts')).items : []) as readonly Post[];
  await records.present('posts', posts, origin);
  const ids = [...new Set(posts.flatMap(({ authorId }) => authorId ?? []))];
  // The public may know the name of a post's author, but may not read users.
  const users = await follower.readHere(() => records.byIds('users', ids));
  return { posts, names: new Map(users.map(({ id, name }) => [id, String(name)])) };
}

export async function* writeAtomFeed(source: Source): AsyncGenerator<string> {
  const { context, origin, read } = source;
  const { storefront, shop } = context;
  const { locale } = await read(async () => context.perspective);
  const { posts, names } = await read(() => latestPosts(source));
  const home = storefront.home(locale);
  const self = `${origin}/api/v1/feeds/atom.xml${locale ? `?locale=${locale}` : ''}`;
  yield [
    documentStart('feed', { xmlns: 'http://www.w3.org/2005/Atom', 'xml:lang': locale ?? shop.language }),
    element('id', `${home}#posts`),
    element('title', storefront.title),
    element('updated', posts.map(lastChangeOf).sort().at(-1) ?? new Date(0).toISOString()),
    // An entry with no author of its own has the feed's.
    authorOf(storefront.title),
    emptyElement('link', { rel: 'alternate', type: 'text/html', href: home }),
    origin ? emptyElement('link', { rel: 'self', type: 'application/atom+xml', href: self }) : '',
    '\n',
  ].join('');
  for (const post of posts)
    yield await read(async () => entryOf(post, storefront.page('posts', post, locale), names.get(post.authorId ?? '')));
  yield '</feed>\n';
}
