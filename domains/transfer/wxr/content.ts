import { decodeHTMLStrict } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';
import { z } from 'zod';
import { type Site, shopShortcodes } from '../wordpress/shortcodes.ts';
import { type Element, metaOf, textOf } from './elements.ts';
import type { Attachment, Survey } from './survey.ts';

/** Galleries and patterns can repeat without end, so what they add to one post is limited. */
const maxAddedLength = 2_000_000;

const Footnotes = z.array(z.object({ id: z.string(), content: z.string() }));

function footnotesOf(item: Element): string | undefined {
  try {
    const notes = Footnotes.parse(JSON.parse(metaOf(item, 'footnotes')[0] ?? ''));
    return `<ol>${notes.map(({ id, content }) => `<li><a name="${escapeUTF8(id)}"></a>${content}</li>`).join('')}</ol>`;
  } catch {
    return undefined;
  }
}

const inGalleryOrder = (a: Attachment, b: Attachment) => a.order - b.order || Number(a.id) - Number(b.id);

/** The blog, as one post's content draws on it. `onMissing` is told of each picture that the export lacks. */
export function siteFor(item: Element, survey: Survey, onMissing: () => void): Site {
  let room = maxAddedLength;
  return {
    dynamicShortcodes: shopShortcodes,
    linksLoneUrls: true,
    gallery({ ids, of = textOf(item, 'wp:post_id'), except }) {
      if (room < 0) return [];
      const named = ids?.flatMap((id) => survey.attachments.get(id) ?? []);
      if (named?.length !== ids?.length) onMissing();
      const pictures = named ?? survey.uploads.get(of)?.toSorted(inGalleryOrder) ?? [];
      for (const { url, alt, caption } of pictures) room -= url.length + alt.length + caption.length + 40;
      const excluded = new Set(except);
      return room < 0 ? [] : pictures.filter(({ id }) => !excluded.has(id));
    },
    blockContent(name, ref = '') {
      if (room < 0) return undefined;
      const content = name === 'wp:footnotes' ? footnotesOf(item) : name === 'wp:block' && survey.patterns.get(ref);
      room -= content ? content.length : 1000;
      return content || undefined;
    },
  };
}

/**
 * Makes the addresses in sanitised HTML whole, since they were relative to the post's page on the blog. `relink` can give
 * a link another target.
 */
export function withAddresses(html: string, page: URL | null, relink: (url: URL) => string | undefined): string {
  function whole(written: string, isLink: boolean): string {
    const url = written === '' || written.startsWith('#') ? null : URL.parse(written, page?.href);
    if (!url) return written;
    return (isLink && relink(url)) || (URL.canParse(written) ? written : url.href);
  }
  return html.replace(/<[a-z][^>]*>/g, (tag) =>
    tag.replace(/ (href|src|poster|srcset)="([^"]*)"/g, (attribute, name: string, value: string) => {
      const written = decodeHTMLStrict(value);
      const changed =
        name === 'srcset'
          ? written.replace(/(?<=^|, |\d[wx],)\/[^\s,]+(?=\s|$)/g, (url) => whole(url, false))
          : whole(written, name === 'href');
      return changed === written ? attribute : ` ${name}="${escapeUTF8(changed)}"`;
    }),
  );
}
