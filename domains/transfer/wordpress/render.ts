import { embedLoneUrls } from './embeds.ts';
import { withParagraphs } from './paragraphs.ts';
import { renderShortcodes, type Site } from './shortcodes.ts';

export interface Rendered {
  /** Not yet sanitised. */
  readonly html: string;
  /** The shortcodes and blocks that only the site itself can fill, as `[gallery]` or `wp:latest-posts`. */
  readonly removed: readonly string[];
  /** What looks like a plugin's shortcode, and stays as text. */
  readonly unknown: readonly string[];
}

/** Turns a post or a description, as WordPress stores it, into the HTML that it would show. It takes linear time. */
export function renderWordPress(stored: string, site: Site = {}): Rendered {
  const { text, hasBlocks, emptyBlocks } = withoutComments(stored.replace(/\r\n?/g, '\n'));
  const { html, removed, unknown } = renderShortcodes(embedLoneUrls(text), site);
  // The block editor writes its own paragraphs, so its line breaks mean nothing.
  return { html: (hasBlocks ? html : withParagraphs(html)).trim(), removed: [...emptyBlocks, ...removed], unknown };
}

/** A comment that closes itself stands for a block that the site draws as it serves the page. */
function withoutComments(stored: string) {
  const emptyBlocks = new Set<string>();
  let hasBlocks = false;
  const text = stored.replace(/<!--(.*?)(-->|$)/gs, (whole, comment: string, end: string) => {
    if (!end) return whole;
    const block = /^\s+(wp:[\w/-]+)/.exec(comment)?.[1];
    hasBlocks ||= block !== undefined;
    if (block && comment.endsWith('/')) emptyBlocks.add(block);
    return '';
  });
  return { text, hasBlocks, emptyBlocks };
}
