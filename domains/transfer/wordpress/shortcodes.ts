import { decodeHTMLStrict } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';
import { sanitizeHtml } from 'shelfline';
import { attributeValue, filePlayer, linkTo, playerFor } from './embeds.ts';

export interface Picture {
  readonly url: string;
  readonly alt: string;
  /** HTML. */
  readonly caption: string;
}

/** Without `ids`, a gallery shows what was uploaded to the post `of`, or else to its own. */
export type GalleryQuery = Record<'ids' | 'except', readonly string[] | undefined> & { of: string | undefined };

/** WooCommerce's own shortcodes all draw on the live shop. */
export const shopShortcodes =
  /^(products?|product_(page|category|categories|attribute)|add_to_cart(_url)?|(recent|sale|best_selling|top_rated|featured|related)_products|shop_messages|woocommerce_(cart|checkout|my_account|order_tracking|messages))$/;

/** What is known of the site beside the text. */
export interface Site {
  /** Galleries name their pictures by id, so without this they are removed. */
  gallery?(query: GalleryQuery): readonly Picture[];
  /** The content of a block that is stored apart from the text, such as a synced pattern. */
  blockContent?(name: string, ref: string | undefined): string | undefined;
  /** Whether a URL that is alone on its line, and has no player, becomes a link. */
  readonly linksLoneUrls?: boolean;
  /** Further shortcodes that the site has, and that cannot be drawn without it. */
  readonly dynamicShortcodes?: RegExp;
}

type Attributes = ReadonlyMap<string, string>;

/** Gives nothing when there is too little to draw it from. */
type Renderer = (attributes: Attributes, content: string, site: Site) => string | undefined;

const caption: Renderer = (attributes, content) => {
  const picture = /^\s*(?:<a\s[^<>]*>\s*)?<img\s[^<>]*>(?:\s*<\/a>)?/i.exec(content)?.[0] ?? content;
  const words = (attributes.get('caption') ?? content.slice(picture.length)).trim();
  const align = attributes.get('align');
  const start = align ? `<figure class="${escapeUTF8(align)}">` : '<figure>';
  return words ? `${start}${picture.trim()}<figcaption>${words}</figcaption></figure>` : content;
};

const media =
  (tag: 'video' | 'audio', sources: readonly string[]): Renderer =>
  (attributes) => {
    const src = sources.map((name) => attributes.get(name)).find(Boolean) ?? attributes.get('')?.match(/^http.*/)?.[0];
    if (!src) return undefined;
    const player = playerFor(src);
    return player?.startsWith('<iframe') ? player : filePlayer(tag, src, attributes.get('poster'));
  };

const embed: Renderer = (attributes, content) => {
  const url = content.trim() || attributes.get('src');
  // The URL may have had a line to itself, and be a player already.
  if (!url || url.startsWith('<')) return url;
  return playerFor(url) ?? linkTo(url);
};

const gallery: Renderer = (attributes, _, site) => {
  const ids = (name: string) => attributes.get(name)?.match(/\d+/g) ?? undefined;
  const pictures = site.gallery?.({ ids: ids('ids') ?? ids('include'), of: ids('id')?.[0], except: ids('exclude') });
  const figures = (pictures ?? []).map(({ url, alt, caption }) => {
    const picture = `<img src="${attributeValue(url)}" alt="${escapeUTF8(alt)}">`;
    const words = sanitizeHtml(caption).replace(/\s+/g, ' ');
    return `<figure>${picture}${words && `<figcaption>${words}</figcaption>`}</figure>`;
  });
  return figures.length > 0 ? `<figure>${figures.join('')}</figure>` : undefined;
};

/** WordPress.com and Jetpack take a video's URL or its id. */
const hosted =
  (page: string): Renderer =>
  (attributes, content) => {
    const video = attributes.get('') ?? attributes.get('url') ?? attributes.get('id') ?? content.trim();
    return playerFor(/^[\w-]+$/.test(video) ? page + video : video) ?? (content.trim() || undefined);
  };

const listing: Renderer = (_, content) =>
  `<pre><code>${escapeUTF8(decodeHTMLStrict(content.replace(/^\n|\n$/g, '')))}</code></pre>`;

/** Their content is a program, in which brackets are no shortcodes. Without a closing tag they are text. */
const listings = /^(source)?code$/;

const renderers = new Map<string, Renderer>([
  ['caption', caption],
  ['wp_caption', caption],
  ['video', media('video', ['src', 'mp4', 'm4v', 'webm', 'ogv', 'flv'])],
  ['audio', media('audio', ['src', 'mp3', 'm4a', 'ogg', 'wav', 'flac'])],
  ['embed', embed],
  ['gallery', gallery],
  ['youtube', hosted('https://youtu.be/')],
  ['vimeo', hosted('https://vimeo.com/')],
  ['code', listing],
  ['sourcecode', listing],
  ['wpvideo', () => undefined],
  ['playlist', () => undefined],
]);

const shortcode = /\[(\/?)([a-z][\w-]*)(?![\w-])([\s/=][^[\]]*)?\]/g;
const attribute = /(?<![\w-])([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;

/** A first value that has no name, as in `[audio URL]`, is under the empty one. */
function attributesOf(text: string): Attributes {
  const attributes = new Map(
    Array.from(text.matchAll(attribute), ([, name = '', ...values]) => [name.toLowerCase(), values.join('')]),
  );
  const unnamed = /^[\s=]+["']?(https?:\/\/[^\s"'|]+|[\w-]+(?=\s|$))/.exec(text)?.[1];
  return unnamed ? attributes.set('', unnamed) : attributes;
}

/** Draws WordPress's own shortcodes. Any other text in brackets stays, as it does on a site with no plugin for it. */
export function renderShortcodes(text: string, site: Site) {
  const [removed, unknown] = [new Set<string>(), new Set<string>()];
  const tags = [...text.matchAll(shortcode)];
  const closers = closersOf(tags);
  let html = '';
  let done = 0;

  for (const tag of tags) {
    const [, slash, name = '', attributes = ''] = tag;
    if (slash || tag.index < done) continue;
    const closer = closers.get(tag);
    if (!renderers.has(name) && !site.dynamicShortcodes?.test(name)) {
      if (closer || /\w=["']/.test(attributes)) unknown.add(`[${name}]`);
      continue;
    }
    if (!closer && (listings.test(name) || (/^(youtube|vimeo)$/.test(name) && !attributes))) continue;
    const end = endOf(closer ?? tag);
    // Doubled brackets are how a text shows a shortcode.
    if (tag.index > done && text[tag.index - 1] === '[' && text[end] === ']') {
      html += text.slice(done, tag.index - 1) + text.slice(tag.index, end);
      done = end + 1;
      continue;
    }
    // None holds another of its own name, so there are only as many levels as names.
    const inner = closer ? text.slice(endOf(tag), closer.index) : '';
    const content = listings.test(name) ? { html: inner, removed: [] } : renderShortcodes(inner, site);
    const drawn = renderers.get(name)?.(attributesOf(attributes), content.html, site);
    for (const lost of content.removed) removed.add(lost);
    if (drawn === undefined) removed.add(`[${name}]`);
    html += text.slice(done, tag.index) + (drawn ?? content.html);
    done = end;
  }
  return { html: html + text.slice(done), removed: [...removed], unknown: [...unknown] };
}

const endOf = (tag: RegExpExecArray) => tag.index + tag[0].length;

function closersOf(tags: readonly RegExpExecArray[]): Map<RegExpExecArray, RegExpExecArray> {
  const closers = new Map<RegExpExecArray, RegExpExecArray>();
  const latest = new Map<string | undefined, RegExpExecArray>();
  for (const tag of tags) {
    const [, slash, name] = tag;
    const previous = latest.get(name);
    if (slash && previous && !previous[1]) closers.set(previous, tag);
    latest.set(name, tag);
  }
  return closers;
}
