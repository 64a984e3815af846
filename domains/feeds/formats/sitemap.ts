import type { AnyRecord } from 'shelfline';
import { notFound } from 'shelfline/contracts';
import { lastChangeOf, type Source } from '../feed.ts';
import type { ReadContext } from '../scope.ts';
import { type Entry, fits, type Layout, layOut, nothing, type Position, type Size, sum } from '../sitemap-parts.ts';
import type { Page } from '../storefront.ts';
import { documentStart, element, emptyElement } from './xml.ts';

type Listed = AnyRecord & Page & { updatedAt: string };
type Slugs = Readonly<Record<string, string>>;

const namespace = 'http://www.sitemaps.org/schemas/sitemap/0.9';
const head = documentStart('urlset', { xmlns: namespace, 'xmlns:xhtml': 'http://www.w3.org/1999/xhtml' });
const foot = '</urlset>\n';
const maxUrlLength = 2047;

const limitOf = ({ settings }: ReadContext): Size => ({
  urls: settings.sitemapUrls,
  bytes: settings.sitemapBytes - head.length - foot.length,
});

function entryOf(record: Listed, slugs: Slugs, position: Position, { storefront }: ReadContext): Entry {
  const urlIn = (slug: string, locale?: string) => storefront.page(position.type, { id: record.id, slug }, locale);
  const own = urlIn(record.slug);
  const local = Object.entries(slugs).map(([locale, slug]) => ({ hreflang: locale, href: urlIn(slug, locale) }));
  const fallback = { hreflang: 'x-default', href: own };
  const isShort = ({ href }: { href: string }) => href.length <= maxUrlLength;
  const pages = (local.length > 0 ? local : [fallback]).filter(isShort);
  // Each version names all of them, itself too, or search engines ignore the links.
  const links = (pages.length > 1 ? [...pages, fallback].filter(isShort) : [])
    .map((link) => emptyElement('xhtml:link', { rel: 'alternate', ...link }))
    .join('');
  const lastmod = lastChangeOf(record);
  const xml = pages
    .map(({ href }) => `<url>${element('loc', href)}${element('lastmod', lastmod)}${links}</url>\n`)
    .join('');
  return { position, lastmod, xml, urls: pages.length, bytes: Buffer.byteLength(xml) };
}

/** The entries from each of these positions to the end of its type, a page at a time. */
async function* entriesFrom(starts: readonly Position[], { context, read }: Source): AsyncGenerator<Entry[]> {
  const { records, attached } = context;
  async function pageAt(type: string, after: string) {
    const { items, next } = await records.scan(type, { after, sort: ['createdAt'] });
    const ids = items.map(({ id }) => id);
    const values = await attached.load(type, ids, (name) => name === 'slugs');
    const entries = items.map((record, skip) =>
      entryOf(record as Listed, (values.get(record.id)?.slugs ?? {}) as Slugs, { type, after, skip }, context),
    );
    return { entries, next };
  }

  for (const start of starts) {
    for (let after: string | null = start.after, { skip } = start; after !== null; skip = 0) {
      const cursor: string = after;
      const { entries, next } = await read(() => context.readIn({}, () => pageAt(start.type, cursor)));
      yield entries.slice(skip).filter(({ urls }) => urls > 0);
      after = next;
    }
  }
}

async function* urlset(starts: readonly Position[], source: Source): AsyncGenerator<string> {
  const limit = limitOf(source.context);
  let size = nothing;
  yield head;
  for await (const entries of entriesFrom(starts, source)) {
    let xml = '';
    for (const entry of entries) {
      const isFirst = size === nothing;
      size = sum(size, entry);
      if (!isFirst && !fits(size, limit)) return yield xml + foot;
      xml += entry.xml;
    }
    yield xml;
  }
  yield foot;
}

/** The protocol wants a part on the host of its pages, and not in a folder below them. */
async function* index({ parts }: Layout, { storefront }: ReadContext): AsyncGenerator<string> {
  yield documentStart('sitemapindex', { xmlns: namespace });
  for (const [name, { lastmod }] of parts)
    yield `<sitemap>${element('loc', `${storefront.url}/sitemap-${name}.xml`)}${element('lastmod', lastmod)}</sitemap>\n`;
  yield '</sitemapindex>\n';
}

/** Only a pass over all records tells how many bytes they take, so requests share one until the store changes. */
function layoutOf(starts: readonly Position[], source: Source): Promise<Layout> {
  const { layouts } = source.context;
  let layout = layouts.get(source.state);
  if (!layout) {
    layout = layOut(entriesFrom(starts, source), limitOf(source.context));
    layouts.clear();
    layouts.set(source.state, layout);
    layout.catch(() => layouts.delete(source.state));
  }
  return layout;
}

export async function writeSitemap(name: string | undefined, source: Source): Promise<AsyncIterable<string>> {
  const { storefront, records } = source.context;
  const types = [...storefront.paths.keys()].filter((type) => records.shapes.has(type));
  const starts = types.map((type) => ({ type, after: '', skip: 0 }));
  const layout = await layoutOf(starts, source);
  if (name === undefined) return layout.needsIndex ? index(layout, source.context) : urlset(starts, source);
  const part = layout.parts.get(name);
  if (!part) throw notFound(`The sitemap has no part "${name}"`);
  return urlset([part.start], source);
}
