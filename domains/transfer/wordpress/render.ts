import { withCoverPictures, withoutComments } from './blocks.ts';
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
  const { text, hasBlocks, removed: blocks } = withoutComments(stored.replace(/\r\n?/g, '\n'), site);
  const { html, removed, unknown } = renderShortcodes(embedLoneUrls(text, site.linksLoneUrls), site);
  // The block editor writes its own paragraphs, so its line breaks mean nothing.
  const shown = hasBlocks ? withCoverPictures(html) : withParagraphs(html);
  return { html: shown.trim(), removed: [...blocks, ...removed], unknown };
}

/** Says what will not read as it did on the site. */
export function warnOfLosses({ removed, unknown }: Rendered, warn: (message: string, names: string) => void): void {
  const some = (names: readonly string[]) => names.slice(0, 5).join(', ').slice(0, 200);
  if (removed.length > 0) warn('Only the WordPress site can fill this in, so it is removed', some(removed));
  if (unknown.length > 0) warn("A plugin's shortcode stays as text", some(unknown));
}
