import { decodeHTMLStrict } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';

/** A stored URL may have its `&` escaped or not. */
export const attributeValue = (stored: string) => escapeUTF8(decodeHTMLStrict(stored));

/** The player for a YouTube or Vimeo page, or for a video or audio file. */
export function playerFor(stored: string): string | undefined {
  const url = URL.parse(decodeHTMLStrict(stored));
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const frame = frameUrl(url);
  if (frame) return `<iframe src="${escapeUTF8(frame)}" width="560" height="315" allowfullscreen></iframe>`;
  if (/\.(mp4|m4v|webm|ogv|flv)$/i.test(url.pathname)) return filePlayer('video', stored);
  return /\.(mp3|m4a|ogg|wav|flac)$/i.test(url.pathname) ? filePlayer('audio', stored) : undefined;
}

export function filePlayer(tag: 'video' | 'audio', src: string, poster?: string): string {
  return `<${tag} controls src="${attributeValue(src)}"${poster ? ` poster="${attributeValue(poster)}"` : ''}></${tag}>`;
}

function frameUrl({ hostname, pathname, searchParams }: URL): string | undefined {
  const host = hostname.replace(/^(www|m|player)\./, '');
  if (host === 'vimeo.com') {
    const [, id, key = searchParams.get('h')] = /\/(\d+)(?:\/([\da-f]+))?\/?$/.exec(pathname) ?? [];
    return id && `https://player.vimeo.com/video/${id}${key ? `?h=${encodeURIComponent(key)}` : ''}`;
  }
  if (host !== 'youtube.com' && host !== 'youtu.be') return undefined;
  const inPath = host === 'youtu.be' ? /^\/([\w-]+)/ : /^\/(?:shorts|embed|live|v)\/([\w-]+)/;
  const list = searchParams.get('list');
  const id = inPath.exec(pathname)?.[1] ?? searchParams.get('v') ?? (list && 'videoseries');
  if (!id) return undefined;
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(searchParams.get('t') ?? searchParams.get('start') ?? '') ?? [];
  const start = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  const query = new URLSearchParams({ ...(list && { list }), ...(start > 0 && { start: String(start) }) });
  return `https://www.youtube.com/embed/${encodeURIComponent(id)}${query.size > 0 ? `?${query}` : ''}`;
}

export const linkTo = (stored: string) => `<a href="${attributeValue(stored)}">${attributeValue(stored)}</a>`;

const listing =
  /<(?<tag>pre|code)[\s>].*?(?:<\/\k<tag>>|(?!.))|\[(?<name>(?:source)?code)[\s\]](?:(?!\[\k<name>).)*?\[\/\k<name>\]/;
const onLine = /^(?<indent>[ \t]*)(?<line>https?:\/\/[^\s<>"]+)(?=[ \t]*$)/;
const inBlock =
  /(?<opener><p(?: [^<>]*)?>\s*|wp-block-embed__wrapper">)(?<held>https?:\/\/[^\s<>"]+)(?=\s*<\/(?:p|div)>)/;
const loneUrl = new RegExp([listing, onLine, inBlock].map(({ source }) => source).join('|'), 'gims');

/** A video's URL that is alone on its line, or in its paragraph, becomes the player. Listings stay as they are. */
export const embedLoneUrls = (text: string, linksOthers = false) =>
  text.replace(loneUrl, (whole, ...rest) => {
    const { indent, opener, line, held }: Record<string, string | undefined> = rest.at(-1);
    const url = line ?? held;
    const shown = url && (playerFor(url) ?? (linksOthers && linkTo(url)));
    return shown ? `${indent ?? opener}${shown}` : whole;
  });
