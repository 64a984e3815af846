import { attributeValue, filePlayer, playerFor } from './embeds.ts';

/** What is known of the site beside the text. */
export interface Site {
  /** Galleries name their pictures by id, so without this they are removed. */
  attachmentUrl?(id: string): string | undefined;
  /** Further shortcodes that the site has, and that cannot be drawn without it. */
  readonly dynamicShortcodes?: RegExp;
}

type Attributes = ReadonlyMap<string, string>;

/** Gives nothing when there is too little to draw it from. */
type Renderer = (attributes: Attributes, content: string, site: Site) => string | undefined;

const caption: Renderer = (attributes, content) => {
  const picture = /^\s*(?:<a\s[^<>]*>\s*)?<img\s[^<>]*>(?:\s*<\/a>)?/i.exec(content)?.[0] ?? content;
  const words = (attributes.get('caption') ?? content.slice(picture.length)).trim();
  return words ? `<figure>${picture.trim()}<figcaption>${words}</figcaption></figure>` : content;
};

const media =
  (tag: 'video' | 'audio', sources: readonly string[]): Renderer =>
  (attributes) => {
    const src = sources.map((name) => attributes.get(name)).find(Boolean);
    if (!src) return undefined;
    const player = playerFor(src);
    return player?.startsWith('<iframe') ? player : filePlayer(tag, src, attributes.get('poster'));
  };

const embed: Renderer = (attributes, content) => {
  const url = content.trim() || attributes.get('src');
  // The URL may have had a line to itself, and be a player already.
  if (!url || url.startsWith('<')) return url;
  return playerFor(url) ?? `<a href="${attributeValue(url)}">${attributeValue(url)}</a>`;
};

const gallery: Renderer = (attributes, _, site) => {
  const ids = (attributes.get('ids') ?? attributes.get('include'))?.match(/\d+/g) ?? [];
  const urls = ids.flatMap((id) => site.attachmentUrl?.(id) ?? []);
  if (urls.length === 0) return undefined;
  return `<figure>${urls.map((url) => `<img src="${attributeValue(url)}" alt="">`).join('')}</figure>`;
};

const renderers = new Map<string, Renderer>([
  ['caption', caption],
  ['wp_caption', caption],
  ['video', media('video', ['src', 'mp4', 'm4v', 'webm', 'ogv', 'flv'])],
  ['audio', media('audio', ['src', 'mp3', 'm4a', 'ogg', 'wav', 'flac'])],
  ['embed', embed],
  ['gallery', gallery],
  ['playlist', () => undefined],
]);

const shortcode = /\[(\/?)([a-z][\w-]*)(?![\w-])([\s/][^[\]]*)?\]/g;
const attribute = /(?<![\w-])([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;

const attributesOf = (text: string): Attributes =>
  new Map(Array.from(text.matchAll(attribute), ([, name = '', ...values]) => [name.toLowerCase(), values.join('')]));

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
    const end = endOf(closer ?? tag);
    // Doubled brackets are how a text shows a shortcode.
    if (tag.index > done && text[tag.index - 1] === '[' && text[end] === ']') {
      html += text.slice(done, tag.index - 1) + text.slice(tag.index, end);
      done = end + 1;
      continue;
    }
    // None holds another of its own name, so there are only as many levels as names.
    const content = renderShortcodes(closer ? text.slice(endOf(tag), closer.index) : '', site);
    const drawn = renderers.get(name)?.(attributesOf(attributes), content.html, site);
    for (const inner of content.removed) removed.add(inner);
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
