import type { CategoryPath, ImageDraft, ProductFields } from '../drafts.ts';
import { limits } from '../reading/limits.ts';
import { renderWordPress, warnOfLosses } from '../wordpress/render.ts';
import { shopShortcodes } from '../wordpress/shortcodes.ts';
import { plainName, splitList, splitPath, splitUrls, withLineBreaks } from './woocommerce-cells.ts';
import { isFullExport, type WooField, type WooRow } from './woocommerce-headers.ts';

const statuses = { 1: 'published', 0: 'draft', '-1': 'draft', 2: 'draft', true: 'published', false: 'draft' } as const;
const visibilities = { visible: 'visible', catalog: 'catalog', search: 'search', hidden: 'hidden' } as const;

const site = { dynamicShortcodes: shopShortcodes };

export function readFields(head: WooRow): ProductFields {
  const tags = readList(head, 'tags')?.map(plainName);
  return {
    name: head.text('name', limits.name, plainName) ?? undefined,
    summary: readHtml(head, 'shortDescription'),
    description: readHtml(head, 'description'),
    status: head.choice('published', statuses) ?? undefined,
    listed: readListed(head),
    brand: readBrand(head),
    tags: head.check('tags', limits.tags, tags),
    images: readImages(head),
  };
}

export function readCategories(head: WooRow): CategoryPath[] | undefined {
  const paths = readList(head, 'categories');
  head.check('categories', limits.categoryCount, paths ?? []);
  return paths?.map((path) => head.categoryPath('categories', splitPath(path)));
}

/** In WooCommerce a blank cell removes no image. In a full export it says that there is none. */
export function readImages(row: WooRow): ImageDraft[] | undefined {
  const urls = splitUrls(row.take('images') ?? null);
  if (urls.length === 0 && !(row.columns.has('images') && isFullExport(row.columns))) return undefined;
  row.check('images', limits.imageCount, urls);
  return urls.map((url) => ({ url: row.check('images', limits.image.shape.url, url) }));
}

function readHtml(head: WooRow, field: WooField) {
  return head.html(field, (text) => {
    const rendered = renderWordPress(withLineBreaks(text), site);
    warnOfLosses(rendered, (message, names) => head.warn(field, message, names));
    return rendered.html;
  });
}

/** Of the two halfway settings, the shop's pages decide: what its owner kept off them does not appear in lists. */
function readListed(head: WooRow): boolean | undefined {
  const visibility = head.choice('visibility', visibilities);
  if (visibility === 'catalog')
    head.warn('visibility', 'A product is in both lists and search or in neither, so this one is in both');
  if (visibility === 'search')
    head.warn('visibility', 'A product is in both lists and search or in neither, so this one is unlisted');
  if (visibility === 'catalog' || visibility === 'search') head.putBack('visibility');
  return visibility ? visibility === 'visible' || visibility === 'catalog' : undefined;
}

/** Brands nest as categories do, and a product may be in a brand's parent too. */
function readBrand(head: WooRow): string | null | undefined {
  const paths = readList(head, 'brands')?.map(splitPath);
  if (!paths) return undefined;
  const parents = new Set(paths.flatMap((path) => path.slice(0, -1)));
  const names = paths.map((path) => path.at(-1));
  const [brand = names[0], other] = names.filter((name) => !parents.has(name ?? ''));
  if (other) head.warn('brands', 'A product has one brand, so the first is used');
  if (other || parents.size > 0) head.putBack('brands');
  return head.check('brands', limits.brand, brand ?? null);
}

function readList(row: WooRow, field: WooField): string[] | undefined {
  const text = row.take(field);
  return text === undefined ? undefined : splitList(text);
}
