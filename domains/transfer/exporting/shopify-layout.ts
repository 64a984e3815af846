import type { StoredProduct, StoredVariant } from '../drafts.ts';
import { guardedFormula } from '../formats/plain-cells.ts';
import { barcodesIn } from '../formats/shopify-cells.ts';
import { keptHeaders } from '../formats/shopify-headers.ts';
import { shopifyPropertiesOf } from '../formats/shopify-properties.ts';
import { booleanOf } from '../reading/booleans.ts';
import type { Cells, Layout, Writing } from './layout.ts';
import { type Lineage, pathTo } from './lineage.ts';
import { shopifyOptions } from './shopify-options.ts';

const headers = [
  ...['Handle', 'Title', 'Body (HTML)', 'Vendor', 'Product Category', 'Type', 'Tags', 'Published'],
  ...[1, 2, 3].flatMap((number) => [`Option${number} Name`, `Option${number} Value`]),
  ...['Variant SKU', 'Variant Grams', 'Variant Inventory Tracker', 'Variant Inventory Qty', 'Variant Inventory Policy'],
  ...['Variant Fulfillment Service', 'Variant Price', 'Variant Compare At Price', 'Variant Requires Shipping'],
  ...['Variant Taxable', 'Variant Barcode', 'Image Src', 'Image Position', 'Image Alt Text', 'Gift Card'],
  ...['SEO Title', 'SEO Description', 'Variant Image', 'Variant Weight Unit', 'Cost per item', 'Status'],
  'Variant Tax Code',
];

type Report = (message: string) => void;
type Kept = (header: string, variant?: StoredVariant) => string | undefined;

const numbered = (part: string, texts: readonly string[] = []) =>
  Object.fromEntries(texts.map((text, index) => [`Option${index + 1} ${part}`, text]));

/** Shopify's own exports put an apostrophe before a code, which keeps its leading zeros in a spreadsheet. */
const code = (text: string | null) => (text && /^('|\d+$)/.test(text) ? `'${text}` : text);

export function shopifyLayout({ omit, now, attached }: Writing): Layout {
  const unused = new Map<string, string>();
  return {
    headers,
    bom: false,

    categoryRows({ id, slug, turn }) {
      unused.set(id, slug);
      omit(slug, "A category's slug, position, description, icon, image and SEO are left out");
      if (turn > 1) omit(slug, 'Sibling categories of one name become one');
      return [];
    },

    productRows(product, categories) {
      for (const { id } of pathTo(categories[0])) unused.delete(id);
      const messages = new Set(losses(product, categories, now));
      const rows = rowsOf(product, categories[0], now, (message) => messages.add(message));
      for (const message of messages) omit(product.slug, message);
      if ([product, ...product.variants].some(({ id }) => attached.cellsOf(id)))
        omit(product.slug, 'Fields that other domains add are left out');
      return rows;
    },

    finish() {
      for (const slug of unused.values()) omit(slug, "Categories that are no product's first category are left out");
    },
  };
}

const isScheduled = ({ status, publishedAt }: StoredProduct, now: string) =>
  status === 'published' && (publishedAt ?? '') > now;

/** Shopify would sell a disabled variant, so one is written only in a product that has no other, as a draft. */
function offerOf({ variants, status }: StoredProduct) {
  const enabled = variants.filter((variant) => variant.enabled);
  if (enabled.length > 0 || variants.length === 0) return { variants: enabled, status };
  return { variants, status: status === 'published' ? 'draft' : status };
}

const isOnSale = ({ price, regularPrice }: StoredVariant) => price !== regularPrice;

function losses(product: StoredProduct, categories: readonly Lineage[], now: string): string[] {
  const { tags, images, publishedAt } = product;
  const { variants, status } = offerOf(product);
  const variantImages = variants.flatMap(({ image }) => image ?? []);
  const path = pathTo(categories[0]);
  return Object.entries({
    'Shopify has one category for a product, so only the first is written': categories.length > 1,
    'Shopify takes a category path only if its own taxonomy has it. The last level is in Type, unless a property is':
      path.length > 1,
    'A ">" in the name of a category becomes "›"': path.some(({ name }) => name.includes('>')),
    'A comma in a tag becomes a space': tags.some((tag) => tag.includes(',')),
    'Dates of publication are left out': publishedAt !== null,
    'A scheduled product is written as not published': isScheduled(product, now),
    'Summaries are left out': product.summary !== null,
    'Disabled variants are left out': variants.length < product.variants.length,
    'A product whose variants are all disabled is written with them, as not published': variants.some(
      ({ enabled }) => !enabled,
    ),
    'Only an active product can be unlisted in Shopify, so this one will be listed once it is active':
      !product.listed && status !== 'published',
    'A running sale is written as the price and the compare-at price, and will not end by itself':
      variants.some(isOnSale),
    'A sale that is not running is left out': variants.some((variant) => variant.sale && !isOnSale(variant)),
    "A variant's image has the alt text of the product's image with its URL, or none": variantImages.some(
      ({ url, alt }) => alt !== (images.find((image) => image.url === url)?.alt ?? null),
    ),
    'Shopify gives a variant to a product that has none': variants.length === 0,
    'Shopify reads a missing price as 0': variants.length === 0 || variants.some(({ price }) => price === null),
    'Shopify takes 2,048 variants and 250 images for a product at most': variants.length > 2048 || images.length > 250,
    'Shopify cannot fetch an image from a relative URL': [...images, ...variantImages].some(
      ({ url }) => !/^https?:/i.test(url),
    ),
    'An image that a product has twice counts once': new Set(images.map(({ url }) => url)).size < images.length,
  }).flatMap(([message, applies]) => (applies ? [message] : []));
}

function rowsOf(product: StoredProduct, category: Lineage | undefined, now: string, omit: Report): Cells[] {
  const { images, seo } = product;
  const { variants, status } = offerOf(product);
  const properties = shopifyPropertiesOf(product);
  const unwritten = new Set(Object.keys(product.properties ?? {}));
  const kept: Kept = (header, variant) => {
    const found = properties.find(header, variant);
    if (found) unwritten.delete(found.name);
    return found?.text;
  };
  const keptCells = (columns: readonly (readonly [string, ...string[]])[], variant?: StoredVariant): Cells =>
    Object.fromEntries(
      columns.map(([header]) => [header, kept(header, variant)]).filter(([, text]) => text !== undefined),
    );

  const options = shopifyOptions(variants, omit);
  const path = pathTo(category).map(({ name }) => name.replaceAll('>', '›'));
  const own = {
    Title: product.name,
    'Body (HTML)': product.description,
    Vendor: product.brand,
    'Product Category': path.length > 1 || kept('Type') !== undefined ? path.join(' > ') : null,
    Type: path.at(-1),
    Tags: product.tags.map((tag) => tag.replace(/, ?/g, ' ')).join(', '),
    Published: status === 'published' && !isScheduled(product, now) ? 'TRUE' : 'FALSE',
    Status: status === 'published' ? (product.listed ? 'active' : 'unlisted') : status,
    'SEO Title': seo.title ?? kept('SEO Title'),
    'SEO Description': seo.description ?? kept('SEO Description'),
    ...numbered('Name', options.names),
    ...keptCells(keptHeaders.product),
  };
  const variantCells = options.values.map((values, index) => ({
    ...numbered('Value', values),
    'Variant Inventory Policy': 'deny',
    'Variant Fulfillment Service': 'manual',
    ...keptCells(keptHeaders.variant, variants[index]),
    ...cellsOf(variants[index], kept),
  }));
  if (unwritten.size > 0) omit("Properties are left out, except those named after this file's columns");

  return Array.from({ length: Math.max(variantCells.length, images.length) }, (_, index) => {
    const image = images[index];
    const imageCells = image && { 'Image Src': image.url, 'Image Position': index + 1, 'Image Alt Text': image.alt };
    const cells = Object.entries({
      Handle: product.slug,
      ...(index === 0 && own),
      ...variantCells[index],
      ...imageCells,
    });
    return Object.fromEntries(
      cells.map(([header, cell]) => [header, typeof cell === 'string' ? safe(cell, omit) : cell]),
    );
  });
}

/** A column with a field may still be in properties, as the import that filled the store left it. */
function cellsOf(variant: StoredVariant | undefined, kept: Kept): Cells | undefined {
  if (!variant) return undefined;
  const own = (header: string) => kept(header, variant);
  const policy = own('Variant Inventory Policy') ?? '';
  const isTracked = own('Variant Inventory Tracker') !== undefined || variant.stock !== null;
  return {
    'Variant SKU': code(variant.sku),
    'Variant Barcode': code(variant.barcode ?? barcodesIn(own('Variant Barcodes') ?? '')[0] ?? null),
    'Variant Price': variant.price,
    'Variant Compare At Price': variant.compareAtPrice,
    'Variant Inventory Qty': variant.stock,
    'Variant Inventory Tracker': isTracked ? 'shopify' : null,
    'Variant Inventory Policy':
      variant.backorder || /^continue$/i.test(policy) || booleanOf(policy) ? 'continue' : 'deny',
    'Variant Grams': variant.weightGrams ?? own('Variant Grams'),
    'Variant Image': variant.image?.url ?? own('Variant Image'),
  };
}

function safe(text: string, omit: Report): string {
  const cell = guardedFormula(text);
  if (cell !== text)
    omit('Text that a spreadsheet would run as a formula starts with an apostrophe, which Shopify may show');
  return cell;
}
