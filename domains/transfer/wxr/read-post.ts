import { Html, Image, type PostToSave } from 'shelfline/contracts';
import type { z } from 'zod';
import type { Reading } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { checkHtml } from '../reading/html.ts';
import { instantOf } from '../reading/moments.ts';
import { renderWordPress, warnOfLosses } from '../wordpress/render.ts';
import { siteFor, withAddresses } from './content.ts';
import { childrenOf, type Element, metaOf, textOf } from './elements.ts';
import type { PostHead, Survey } from './survey.ts';
import { clockTime, decodedSlug, plainText, shortened, slugOf } from './values.ts';

export type PostDraft = z.input<typeof PostToSave>;

export interface PostReading extends Pick<Reading, 'findings' | 'sanitizer' | 'timeZone'> {
  readonly survey: Survey;
  readonly now: string;
  /** The new address of a link's target, if that is a post of the file. */
  relink(url: URL, from: PostHead): string | undefined;
}

/** The category of a post that was given none, as the commonest languages name it. */
const noCategory =
  /^(uncategori[sz]ed|без рубрики|без категорії|non classé|unkategorisiert|nicht kategorisiert|sin categoría|sem categoria|senza categoria|geen categorie|bez kategorii|okategoriserade|未分類|未分类)$/i;
const maxStoredLength = 4_000_000;
const maxTeaserLength = 1000;

/** Gives nothing for a post with an error. */
export function readPost(item: Element, head: PostHead, reading: PostReading): PostDraft | undefined {
  const errorsBefore = reading.findings.errorCount;
  const draft = new PostReader(item, head, reading).read();
  return reading.findings.errorCount === errorsBefore ? draft : undefined;
}

class PostReader {
  readonly #item: Element;
  readonly #head: PostHead;
  readonly #reading: PostReading;

  constructor(item: Element, head: PostHead, reading: PostReading) {
    this.#item = item;
    this.#head = head;
    this.#reading = reading;
  }

  read(): PostDraft {
    const content = this.#content();
    const title = this.#title(content);
    const login = this.#text('dc:creator');
    const written = decodedSlug(this.#text('wp:post_name'));
    if (written !== this.#head.slug) this.#warn('wp:post_name', 'Signs that a slug cannot hold are taken out of it');
    return {
      title,
      content,
      excerpt: this.#fitted('excerpt:encoded', this.#excerpt(), 5000) || null,
      tags: this.#tags(),
      byline: shortened(this.#reading.survey.authors.get(login) || plainText(login), 255) || null,
      formerSlugs: metaOf(this.#item, '_wp_old_slug').map(slugOf).filter(Boolean).slice(-1000),
      ...this.#cover(),
      ...this.#seo(title),
      ...this.#publication(),
    };
  }

  #text(name: string): string {
    return textOf(this.#item, name);
  }

  get #label(): string {
    return quoted(this.#head.title || this.#head.slug || this.#head.key);
  }

  #warn(column: string, message: string, particulars = this.#label): void {
    this.#reading.findings.warn({ row: this.#head.line, column }, message, particulars);
  }

  #error(column: string, message: string): void {
    this.#reading.findings.error({ row: this.#head.line, column }, `${this.#label}. ${message}`);
  }

  #fitted(column: string, text: string, length: number): string {
    if (text.length > length) this.#warn(column, 'It is too long, and is shortened');
    return shortened(text, length);
  }

  #title(content: string | null): string {
    const given = this.#fitted('title', plainText(this.#text('title')), 255);
    if (given) return given;
    const fromSlug = /\p{L}/u.test(this.#head.slug) ? this.#head.slug.replace(/[-_]+/g, ' ').trim() : '';
    const words = fromSlug || shortened(plainText(content ?? ''), 60) || `Untitled ${this.#head.key}`;
    const title = shortened(
      words.replace(/^./u, (letter) => letter.toUpperCase()),
      255,
    );
    this.#warn('title', 'The post has no title, and is given this one', quoted(title));
    return title;
  }

  #content(): string | null {
    const column = 'content:encoded';
    const { survey, sanitizer, findings, relink } = this.#reading;
    const tooLong = () => {
      this.#error(column, 'The content is longer than 500,000 characters');
      return null;
    };
    const stored = this.#text(column);
    if (stored.length > maxStoredLength) return tooLong();
    const site = siteFor(this.#item, survey, () => this.#warn(column, 'The export lacks pictures of its gallery'));
    const rendered = renderWordPress(stored, site);
    warnOfLosses(rendered, (message, names) => this.#warn(column, message, `${this.#label}: ${names}`));

    const errorsBefore = findings.errorCount;
    checkHtml(rendered.html, { row: this.#head.line, column }, this.#reading);
    if (findings.errorCount > errorsBefore) return null;
    const page = URL.parse(this.#text('link')) ?? survey.url;
    const html = withAddresses(sanitizer.clean(rendered.html), page, (url) => relink(url, this.#head)).trim();
    return Html.safeParse(html).success ? html || null : tooLong();
  }

  /** Without an excerpt, the blog's lists showed what stands before the "more" mark. */
  #excerpt(): string {
    const wordsOf = (stored: string) =>
      plainText(renderWordPress(stored).html.replace(/<figure.*?(<\/figure>|$)/gs, ''));
    const given = wordsOf(this.#text('excerpt:encoded'));
    if (given) return given;
    const content = this.#text('content:encoded');
    const teaser = wordsOf(content.slice(0, Math.max(0, content.slice(0, 20_000).search(/<!--more\b/))));
    return teaser.length > maxTeaserLength ? '' : teaser;
  }

  #tags(): string[] {
    const tags = new Map<string, string>();
    for (const { attributes, text } of childrenOf(this.#item, 'category')) {
      const { domain = 'category' } = attributes;
      const name = plainText(text);
      const isTag = domain === 'category' ? !noCategory.test(name) : domain === 'post_tag' || domain === 'tag';
      if (isTag && name && !tags.has(name.toLowerCase()))
        tags.set(name.toLowerCase(), this.#fitted('category', name, 255));
    }
    if (tags.size > 500) this.#warn('category', 'Only the first 500 categories and tags are kept');
    return [...tags.values()].slice(0, 500);
  }

  #cover(): Pick<PostDraft, 'cover'> {
    const [id = ''] = metaOf(this.#item, '_thumbnail_id');
    if (!(Number(id) > 0)) return { cover: null };
    const picture = this.#reading.survey.attachments.get(id);
    const { data: cover } = Image.safeParse({ url: picture?.url, alt: picture?.alt || null });
    if (!cover) this.#warn('_thumbnail_id', 'The export lacks its featured image. Export "All content" to have it');
    return cover ? { cover } : {};
  }

  /** Yoast writes variables as `%%title%%`, and Rank Math as `%title%`. A storefront adds the site's name itself. */
  #seo(postTitle: string): Pick<PostDraft, 'seo'> {
    const read = (keys: readonly string[], length: number) => {
      const text = plainText(keys.flatMap((key) => metaOf(this.#item, key)).find(Boolean) ?? '')
        .replace(/(?:[|–—-] )?%%?(?:sep|sitename|page)%%? ?/g, '')
        .replace(/%%?title%%?/, () => postTitle)
        .trim();
      return /%[a-z_]{3,}(\(.*\))?%/.test(text) || text === postTitle ? null : shortened(text, length) || null;
    };
    const title = read(['_yoast_wpseo_title', 'rank_math_title'], 1000);
    const description = read(['_yoast_wpseo_metadesc', 'rank_math_description'], 5000);
    return title || description ? { seo: { title, description } } : {};
  }

  #time(column: string): number | undefined {
    const time = clockTime(this.#text(column));
    if (!Number.isNaN(time)) return time;
    this.#error(column, `${quoted(this.#text(column))} is not a time such as 2030-01-31 09:00:00`);
    return undefined;
  }

  #localTime(): number | undefined {
    const { survey, timeZone } = this.#reading;
    const onClock = this.#time('wp:post_date');
    if (onClock === undefined) return undefined;
    return survey.offset === undefined ? instantOf(onClock, timeZone) : onClock - survey.offset;
  }

  #publication(): PostDraft {
    const iso = (time: number | undefined) =>
      time === undefined || Number.isNaN(time) ? undefined : new Date(Math.min(time, Date.UTC(9999, 11))).toISOString();
    const status = this.#text('wp:status');
    // A draft has no date in UTC until its author sets one.
    const chosen = iso(this.#time('wp:post_date_gmt'));
    const date = chosen ?? iso(this.#localTime()) ?? iso(Date.parse(this.#text('pubDate').replace(/.*-0001.*/, '')));
    const hasPassword = childrenOf(this.#item, 'wp:post_password').some(({ text }) => /[^\n\t]/.test(text));
    const isMeantPublic = status === 'publish' || (status === 'future' && date !== undefined);
    const published = isMeantPublic && !hasPassword;

    if (hasPassword) this.#warn('wp:post_password', 'The post has a password, so it becomes a draft');
    else if (status === 'private') this.#warn('wp:status', 'The post is private, so it becomes a draft');
    else if (!published && status !== 'draft' && status !== 'pending')
      this.#warn('wp:status', 'Nothing says when the post is public, so it becomes a draft');
    else if (status === 'future' && date && date <= this.#reading.now)
      this.#warn('wp:status', 'The time for which the post was scheduled has passed, so it is public');

    const updatedAt = iso(clockTime(this.#text('wp:post_modified_gmt'))) ?? date;
    return {
      published,
      ...(published ? date && { publishedAt: date } : { publishedAt: chosen ?? null }),
      ...(date && { createdAt: date }),
      ...(updatedAt && { updatedAt }),
    };
  }
}
