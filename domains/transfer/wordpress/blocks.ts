import type { Site } from './shortcodes.ts';

/** These hold a template, such as the text for an empty list, and not what a reader saw. */
const templates = /^wp:(query|comments|comments-query-loop|navigation|social-links)$/;

/** Takes out the comments. One that closes itself stands for a block that the site draws as it serves the page. */
export function withoutComments(stored: string, site: Site, removed = new Set<string>(), depth = 0) {
  let hasBlocks = false;
  let text = '';
  let done = 0;
  let template: { readonly name: string; readonly from: number } | undefined;

  for (const { 0: whole, 1: comment = '', 2: end, index } of stored.matchAll(/<!--(.*?)(-->|$)/gs)) {
    if (!end) break;
    text += stored.slice(done, index);
    done = index + whole.length;
    const [, closes, name] = /^\s+(\/?)(wp:[\w/-]+)/.exec(comment) ?? [];
    if (comment.trim() === 'nextpage') text += '\n\n';
    if (!name) continue;
    hasBlocks = true;
    if (template) {
      if (!closes || name !== template.name) continue;
      text = text.slice(0, template.from);
      removed.add(name);
      template = undefined;
    } else if (comment.endsWith('/')) {
      const content = depth < 3 ? site.blockContent?.(name, /"ref":\s*(\d+)/.exec(comment)?.[1]) : undefined;
      if (content === undefined) removed.add(name);
      else text += withoutComments(content, site, removed, depth + 1).text;
    } else if (!closes && templates.test(name)) template = { name, from: text.length };
  }
  return { text: text + stored.slice(done), hasBlocks, removed };
}

/** A block's picture can be its background, which the sanitiser would drop. One with text beside it has both. */
export const withCoverPictures = (html: string) =>
  html.replace(/<(?:div|section|figure)\s[^<>]*>/g, (tag) => {
    const [style, url] = /background-image:\s*url\('?([^"'()]+)'?\);?/.exec(tag) ?? [];
    if (!style || !/wp-block-(cover|media-text)/.test(tag)) return tag;
    return tag.replace(style, '') + (tag.includes('wp-block-cover') ? `<img src="${url}" alt="">` : '');
  });
