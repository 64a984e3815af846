import type { ImportReport } from 'shelfline/contracts';
import { type Findings, quoted, wholeFile } from '../findings.ts';
import type { Picture } from '../wordpress/shortcodes.ts';
import { childrenOf, type Element, metaOf, textOf } from './elements.ts';
import { addressOf, clockTime, decodedSlug, plainText, shortened, slugOf } from './values.ts';

type LeftOut = NonNullable<ImportReport['leftOut']>;

export interface Attachment extends Picture {
  readonly id: string;
  readonly order: number;
}

/** What it takes to recognise a post, and to link to it. */
export interface PostHead {
  readonly line: number;
  /** Its id on the blog, or for a file without ids the best that it has. */
  readonly key: string;
  readonly title: string;
  /** Empty for a draft that was never published. */
  readonly slug: string;
  readonly date: string;
  readonly isPublished: boolean;
  readonly addresses: readonly string[];
  /** Its address with each of its former slugs. */
  readonly formerAddresses: readonly string[];
}

const kinds = new Map<string, keyof LeftOut>([
  ['page', 'pages'],
  ['nav_menu_item', 'menuItems'],
  ['product', 'products'],
]);
const maxPatternsLength = 16_000_000;
const maxFormerAddresses = 20;
const pictureFile = /\.(jpe?g|png|gif|webp|avif|svg|bmp|heic)($|\?)/i;

const typeOf = (item: Element) => textOf(item, 'wp:post_type') || 'post';

export const isPost = (item: Element) =>
  item.name === 'item' && typeOf(item) === 'post' && !/^(trash|auto-draft)$/.test(textOf(item, 'wp:status'));

const addressesOf = (item: Element) =>
  [textOf(item, 'link'), textOf(item, 'guid')].flatMap((link) => URL.parse(link) ?? []).map(addressOf);

function formerAddressesOf(item: Element): string[] {
  const [address = ''] = addressesOf(item);
  const slug = decodedSlug(textOf(item, 'wp:post_name'));
  const at = slug ? address.lastIndexOf(`/${slug}`) + 1 : 0;
  if (at === 0) return [];
  return metaOf(item, '_wp_old_slug')
    .filter(Boolean)
    .slice(-maxFormerAddresses)
    .map((former) => address.slice(0, at) + decodedSlug(former) + address.slice(at + slug.length));
}

/** A part of a string keeps the whole in memory, and so in the end the whole file. */
const detached = structuredClone;

/** What the first reading of an export finds. A post can name what stands after it. */
export class Survey {
  url: URL | null = null;
  /** How far the blog's clock is ahead of UTC, in milliseconds, if a post shows it. */
  offset: number | undefined;
  readonly posts: PostHead[] = [];
  readonly pageAddresses = new Set<string>();
  readonly authors = new Map<string, string>();
  readonly attachments = new Map<string, Attachment>();
  /** By the id of the post that they were uploaded to. */
  readonly uploads = new Map<string, Attachment[]>();
  /** The content of the synced patterns, which posts include by id. */
  readonly patterns = new Map<string, string>();
  readonly leftOut: LeftOut = { pages: 0, comments: 0, menuItems: 0, products: 0, trashed: 0, other: 0 };
  readonly #otherTypes = new Set<string>();
  #patternsLength = 0;

  add(element: Element): void {
    const { name, text } = element;
    if (name === 'item') this.#addItem(element);
    else if (name === 'wp:base_blog_url' || (name === 'link' && !this.url)) {
      const url = URL.parse(text.trim().replace(/\/?$/, '/'));
      if (url && /^https?:$/.test(url.protocol)) this.url = url;
    } else if (name === 'wp:author' || name === 'wp:wp_author') {
      const shown = plainText(textOf(element, 'wp:author_display_name'));
      this.authors.set(detached(textOf(element, 'wp:author_login')), detached(shown));
    }
  }

  warnOfLeftOut(findings: Findings): void {
    if (this.leftOut.products > 0) {
      findings.warn(
        wholeFile,
        'Products are left out. Export them as CSV in WooCommerce, under Products, and import that file',
      );
    }
    if (this.#otherTypes.size > 0)
      findings.warn(wholeFile, 'Items of these types are left out', [...this.#otherTypes].map(quoted).join(', '));
  }

  #addItem(item: Element): void {
    const [type, id] = [typeOf(item), detached(textOf(item, 'wp:post_id'))];
    this.leftOut.comments += childrenOf(item, 'wp:comment').length;
    if (type === 'page') for (const address of addressesOf(item)) this.pageAddresses.add(detached(address));
    if (isPost(item)) this.#addPost(item, id);
    else if (type === 'post') this.leftOut.trashed++;
    else if (type === 'attachment') this.#addAttachment(item, id);
    else if (type === 'wp_block') this.#addPattern(item, id);
    else if (type !== 'product_variation') {
      this.leftOut[kinds.get(type) ?? 'other']++;
      if (!kinds.has(type) && this.#otherTypes.size < 20) this.#otherTypes.add(type);
    }
  }

  #addPost(item: Element, id: string): void {
    const [date, guid, slug] = [textOf(item, 'wp:post_date'), textOf(item, 'guid'), textOf(item, 'wp:post_name')];
    const title = shortened(plainText(textOf(item, 'title')), 255);
    const offset = Number(clockTime(date)) - Number(clockTime(textOf(item, 'wp:post_date_gmt')));
    if (Math.abs(offset) <= 14 * 3_600_000) this.offset = offset;
    const head = {
      line: item.line,
      key: shortened(id.replace(/^0$/, '') || guid || `${slug} ${date} ${title}`, 500),
      title,
      slug: slugOf(slug),
      date: date.slice(0, 30),
      isPublished: textOf(item, 'wp:status') === 'publish',
      addresses: addressesOf(item),
      formerAddresses: formerAddressesOf(item),
    };
    this.posts.push(detached(head));
  }

  #addAttachment(item: Element, id: string): void {
    const written = textOf(item, 'wp:attachment_url') || textOf(item, 'guid');
    const url = URL.canParse(written) ? written : written && URL.parse(written, this.url?.href)?.href;
    if (!url) return;
    const attachment = detached({
      id,
      url,
      alt: shortened(plainText(metaOf(item, '_wp_attachment_image_alt')[0] ?? ''), 2000),
      caption: shortened(textOf(item, 'excerpt:encoded'), 2000),
      order: Number(textOf(item, 'wp:menu_order')) || 0,
    });
    this.attachments.set(id, attachment);
    if (!pictureFile.test(url)) return;
    const parent = detached(textOf(item, 'wp:post_parent'));
    const siblings = this.uploads.get(parent) ?? [];
    this.uploads.set(parent, siblings);
    siblings.push(attachment);
  }

  #addPattern(item: Element, id: string): void {
    if (textOf(item, 'wp:status') !== 'publish' || textOf(item, 'wp:post_password')) return;
    const content = textOf(item, 'content:encoded');
    this.#patternsLength += content.length;
    if (this.#patternsLength <= maxPatternsLength) this.patterns.set(id, detached(content));
  }
}
