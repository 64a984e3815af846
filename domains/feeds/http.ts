import { Readable } from 'node:stream';
import { defineRoute, type Reply, type RouteRequest } from 'shelfline';
import { type Feed, GetAtomFeed, GetMerchantFeed, GetSitemap } from 'shelfline/contracts';

const input = ({ origin, headers, params }: RouteRequest) => ({
  ...params,
  origin,
  held: headers['if-none-match']?.match(/[\w-]+(?=")/g) ?? [],
});

const replyAs =
  (mediaType: string) =>
  ({ version, cacheSeconds, text }: Feed, { actor, stream }: RouteRequest): Reply => {
    const headers = {
      // It is weak because it stands for the feed in any content coding.
      etag: `W/"${version}"`,
      ...(actor.kind === 'anonymous' && { 'cache-control': `public, max-age=${cacheSeconds}` }),
    };
    if (!text) return { status: 304, headers };
    const body = text instanceof Readable ? text : Readable.from(text, { objectMode: false });
    // The server would read the whole feed, only to throw it away.
    const isHead = Reflect.get(stream, 'method') === 'HEAD';
    if (isHead) body.destroy();
    return {
      headers: { ...headers, 'content-type': `${mediaType}; charset=utf-8` },
      body: isHead ? Readable.from([]) : body,
    };
  };

const feed = (doc: { mediaType: string; summary: string }) =>
  ({ method: 'GET', input, reply: replyAs(doc.mediaType), doc }) as const;

export const routes = [
  defineRoute({
    name: 'feeds:sitemap',
    path: '/feeds/sitemap.xml',
    message: GetSitemap,
    ...feed({ mediaType: 'application/xml', summary: "Get the storefront's sitemap, or the index of its parts" }),
  }),
  defineRoute({
    name: 'feeds:sitemapPart',
    path: '/feeds/sitemap-:part.xml',
    message: GetSitemap,
    ...feed({ mediaType: 'application/xml', summary: 'Get a part of the sitemap' }),
  }),
  defineRoute({
    name: 'feeds:merchant',
    path: '/feeds/merchant.xml',
    message: GetMerchantFeed,
    takesPerspective: true,
    ...feed({ mediaType: 'application/xml', summary: 'Get the variants as a feed for Google Merchant Center' }),
  }),
  defineRoute({
    name: 'feeds:atom',
    path: '/feeds/atom.xml',
    message: GetAtomFeed,
    takesPerspective: true,
    ...feed({ mediaType: 'application/atom+xml', summary: 'Get the latest posts as an Atom feed' }),
  }),
];
