import { alignable, booleanAttributes } from './rules.ts';
import type { Tag } from './tokens.ts';

/** Browsers pass over spaces and control characters when they look for the scheme. */
const schemeOf = (url: string) => /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\s\p{Cc}]/gu, ''))?.[1]?.toLowerCase();
const isMediaUrl = (url: string) => ['https', 'http', undefined].includes(schemeOf(url));
const isLinkUrl = (url: string) => ['https', 'http', 'mailto', 'tel', undefined].includes(schemeOf(url));

/** An id becomes a global variable of the page. These are the ones that storefronts and their scripts look for. */
const reservedId =
  /^(__.*|\$.*|_|_gaq|_paq|app|root|config|dataLayer|define|exports|fbq|ga|global|gtag|jQuery|module|process|require)$/;

const playerFeature =
  /^(accelerometer|autoplay|clipboard-write|encrypted-media|fullscreen|gyroscope|picture-in-picture|web-share)$/;

const keepIf = (test: (value: string) => boolean) => (value: string) => (test(value) ? value : '');
const keepParts = (separator: RegExp, joiner: string, pattern: RegExp) => (value: string) =>
  value
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => pattern.test(part))
    .join(joiner);

/** Each gives what is kept of a value. Other attributes take any text. */
const filters = new Map<string, (value: string) => string>([
  ['href', keepIf(isLinkUrl)],
  ['src', keepIf(isMediaUrl)],
  ['poster', keepIf(isMediaUrl)],
  ['srcset', keepIf((value) => value.split(/[\s,]+/).every(isMediaUrl))],
  ['id', keepIf((id) => !/\s/.test(id) && !reservedId.test(id))],
  ['class', keepParts(/\s/, ' ', /^language-[\w#+.-]+$/)],
  ['allow', keepParts(/;/, '; ', playerFeature)],
  ['referrerpolicy', keepIf((policy) => /^(no-referrer|origin|strict-origin(-when-cross-origin)?)$/.test(policy))],
]);

/** The attributes that are kept of those that the element may have. */
export function keptAttributes(tag: Tag, allowed: ReadonlySet<string>): Map<string, string> {
  const kept = new Map<string, string>();
  for (const [name, given] of tag.attributes) {
    if (!allowed.has(name)) continue;
    const value = filters.get(name)?.(given) ?? given;
    if (booleanAttributes.has(name)) kept.set(name, '');
    else if (value || name === 'alt') kept.set(name, value);
  }
  const alignment = alignmentOf(tag);
  if (alignment) kept.set('style', `text-align:${alignment.toLowerCase()}`);
  const placement = placementOf(tag);
  if (placement) kept.set('class', `align${placement.toLowerCase()}`);
  return kept;
}

/** The addresses of the element that are not kept, with those of a background and of an image that a script loads. */
export function lostUrls(
  { attributes }: Tag,
  allowed: ReadonlySet<string>,
  kept: ReadonlyMap<string, string>,
): string[] {
  const urls: (string | undefined)[] = [];
  for (const [name, value] of attributes) {
    const plainName = name === 'data-src' ? 'src' : name;
    if (name === 'style') urls.push(/background(?:-image)?\s*:[^;:(]*url\(["']?([^"')]*)/i.exec(value)?.[1]);
    else if (allowed.has(plainName) && !kept.has(plainName) && /^(href|src|srcset|poster)$/.test(plainName))
      urls.push(value);
  }
  return urls.flatMap((url) => url || []);
}

/** From a style, WordPress's class or the obsolete forms. On a table or a rule, `align` places the element itself. */
function alignmentOf({ name, attributes }: Tag): string | undefined {
  if (name === 'center') return 'center';
  if (attributes.size === 0 || !alignable.has(name)) return undefined;
  const styles = attributes.get('style')?.matchAll(/(?:^|;)\s*text-align\s*:\s*([a-z]+)/gi) ?? [];
  const alignment =
    [...styles].at(-1)?.[1] ??
    /\bhas-text-align-([a-z]+)/.exec(attributes.get('class') ?? '')?.[1] ??
    (name === 'table' || name === 'hr' ? undefined : attributes.get('align'));
  return /^(left|right|center|justify|start|end)$/i.test(alignment ?? '') ? alignment : undefined;
}

/** Where a picture stands in the text, from WordPress's class or the obsolete attribute. */
function placementOf({ name, attributes }: Tag): string | undefined {
  if (name !== 'img' && name !== 'figure') return undefined;
  return (
    /(?:^|\s)align(left|right|center)(?!\S)/.exec(attributes.get('class') ?? '')?.[1] ??
    (name === 'img' ? /^(left|right)$/i.exec(attributes.get('align') ?? '')?.[1] : undefined)
  );
}

/** The address as a browser would read it, if that is on one of the hosts and over https. */
export function frameUrl(src: string, hosts: readonly string[]): string | undefined {
  const url = URL.parse(src.trim().replace(/^\/\//, 'https://'));
  return url?.protocol === 'https:' && hosts.includes(url.host) && !url.username && !url.password
    ? url.href
    : undefined;
}
