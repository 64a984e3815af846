import type { Image, Seo } from 'shelfline/contracts';
import type { StoredProduct, StoredVariant } from '../drafts.ts';
import { guarded, lists, withTurn } from '../formats/plain-cells.ts';
import type { Cells, Layout, Writing } from './layout.ts';
import { type Lineage, pathTo } from './lineage.ts';

const headers = [
  'record',
  'slug',
  'name',
  'status',
  'published at',
  'categories',
  'brand',
  'tags',
  'sku',
  'barcode',
  'options',
  'price',
  'compare-at price',
  'currency',
  'stock',
  'images',
  'description',
  'properties',
  'category icon',
  'category position',
  'category image',
  'listed',
  'summary',
  'seo title',
  'seo description',
  'sale price',
  'sale starts',
  'sale ends',
  'backorder',
  'variant enabled',
  'variant position',
  'variant image',
  'weight (g)',
];

const text = (value: string | null) => (value === null ? null : guarded(value));
const list = (field: keyof typeof lists, items: readonly (readonly string[])[]) =>
  items.length > 0 ? guarded(lists[field].write(items)) : null;
const paths = (categories: readonly Lineage[]) =>
  list(
    'categories',
    categories.map((category) => pathTo(category).map(({ name, turn }) => withTurn(name, turn))),
  );

const images = (all: readonly (Image | null)[]) =>
  list(
    'images',
    all.flatMap((image) => (image ? [image.alt === null ? [image.url] : [image.url, image.alt]] : [])),
  );
const flag = (value: boolean) => (value ? 'yes' : 'no');
const seoCells = ({ title, description }: Seo): Cells => ({
  'seo title': text(title),
  'seo description': text(description),
});

const variantCells = (variant: StoredVariant): Cells => ({
  sku: text(variant.sku),
  barcode: text(variant.barcode),
  options: list('options', Object.entries(variant.options)),
  price: variant.regularPrice,
  'compare-at price': variant.regularCompareAtPrice,
  'sale price': variant.sale?.price,
  'sale starts': variant.sale?.startsAt,
  'sale ends': variant.sale?.endsAt,
  stock: variant.stock,
  backorder: flag(variant.backorder),
  'variant enabled': flag(variant.enabled),
  'variant position': variant.position,
  'variant image': images([variant.image]),
  'weight (g)': variant.weightGrams,
});

/** A product's own row, and one for each variant. The file has both on one row where there is just one variant. */
export function rowsApart(
  product: StoredProduct,
  categories: readonly Lineage[],
  { currency, attached }: Pick<Writing, 'currency' | 'attached'>,
): { own: Cells; variants: Cells[] } {
  const slug = text(product.slug);
  const own = {
    record: 'product',
    slug,
    currency,
    name: text(product.name),
    status: product.status,
    'published at': product.publishedAt,
    categories: paths(categories),
    brand: text(product.brand),
    tags: list(
      'tags',
      product.tags.map((tag) => [tag]),
    ),
    images: images(product.images),
    listed: flag(product.listed),
    summary: text(product.summary),
    ...seoCells(product.seo),
    description: text(product.description),
    properties: list('properties', Object.entries(product.properties ?? {})),
    ...attached.cellsOf(product.id),
  };
  const variants = product.variants.map((variant) => ({
    record: 'variant',
    slug,
    currency,
    ...variantCells(variant),
    ...attached.cellsOf(variant.id),
  }));
  return { own, variants };
}

/** The plain table with every field. */
export const shelflineLayout = ({ currency, attached }: Pick<Writing, 'currency' | 'attached'>): Layout => ({
  headers: [...headers, ...attached.headers],
  bom: true,

  categoryRows: (category) => [
    {
      record: 'category',
      slug: text(category.slug),
      name: text(withTurn(category.name, category.turn)),
      categories: paths(category.parent ? [category.parent] : []),
      description: text(category.description),
      'category icon': text(category.icon),
      'category position': category.position,
      'category image': images([category.image]),
      ...seoCells(category.seo),
      ...attached.cellsOf(category.id),
    },
  ],

  productRows(product, categories) {
    const { own, variants } = rowsApart(product, categories, { currency, attached });
    return variants.length === 1 ? [{ ...variants[0], ...own }] : [own, ...variants];
  },
});
