import { Columns, type HeaderTable, normalHeader } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { dialectOf } from './shops/index.ts';

/** `Product name` is also written `product_name`, `product-name` and `productName`. */
const spelt = (...headers: string[]) =>
  headers.flatMap((header) => [header, ...['_', '-', ''].map((joint) => header.replace(/[ -]/g, joint))]);

const saleDate = (...endings: string[]) =>
  ['sale', 'sale price', 'special', 'special price'].flatMap((sale) =>
    spelt(...endings.map((end) => `${sale} ${end}`)),
  );

/** The first header of each field is the one that an export writes. */
const plainHeaders = {
  record: ['record'],
  slug: spelt('slug', 'handle', 'url key', 'url slug'),
  name: spelt(
    'name',
    'product name',
    'title',
    'product title',
    'product',
    'item',
    'item name',
    'nom',
    'nombre',
    'nome',
    'naam',
  ),
  status: spelt('status', 'product status', 'published', 'active', 'statut', 'estado'),
  visible: spelt('visible', 'is visible', 'product visible?', 'visible?', 'is active', 'is published', 'online'),
  hidden: spelt('hidden', 'is hidden', 'product not visible'),
  visibility: spelt('visibility', 'product visibility'),
  listed: spelt('listed', 'is listed'),
  publishedAt: spelt('published at', 'publish date', 'publication date'),
  category: spelt(
    'category',
    'product category',
    'category name',
    'category path',
    'catégorie',
    'kategorie',
    'categoría',
    'categoria',
    'categorie',
  ),
  categories: spelt('categories', 'product categories'),
  brand: spelt('brand', 'brand name', 'vendor', 'manufacturer', 'marque', 'marke', 'marca', 'merk'),
  tags: spelt('tags', 'tag', 'keywords', 'labels'),
  sku: spelt(
    'sku',
    'product code',
    'item code',
    'item number',
    'article number',
    'part number',
    'code',
    'référence',
    'artikelnummer',
  ),
  barcode: spelt('barcode', 'bar code', 'ean', 'upc', 'gtin', 'isbn'),
  options: ['options'],
  optionName: spelt('option name #'),
  optionValue: spelt('option value #'),
  variantPosition: spelt('variant position'),
  enabled: spelt('variant enabled'),
  price: spelt(
    'price',
    'unit price',
    'retail price',
    'selling price',
    'sales price',
    'prix',
    'preis',
    'precio',
    'prezzo',
    'prijs',
    'regular price',
  ),
  compareAtPrice: spelt(
    'compare-at price',
    'compare at price',
    'compare at',
    'original price',
    'old price',
    'msrp',
    'rrp',
  ),
  salePrice: spelt('sale price', 'special price', 'offer price', 'promo price', 'discounted price', 'discount price'),
  saleStarts: saleDate('starts', 'start', 'start date', 'starts at', 'from', 'from date'),
  saleEnds: saleDate('ends', 'end', 'end date', 'ends at', 'to', 'to date', 'until'),
  onSale: spelt('on sale', 'on sale?', 'is on sale'),
  // A discount may be a supplier's, so only the user can say that shoppers get it.
  discount: [],
  discountPercent: [],
  currency: spelt('currency', 'currency code'),
  stock: spelt(
    'stock',
    'quantity',
    'qty',
    'inventory',
    'stock quantity',
    'inventory quantity',
    'on hand',
    'stock level',
    'current stock',
    'current stock level',
    'quantité',
    'bestand',
    'cantidad',
    'voorraad',
  ),
  inStock: spelt('in stock', 'in stock?', 'is in stock', 'stock status'),
  soldOut: spelt('sold out', 'out of stock'),
  trackStock: spelt('track stock', 'manage stock', 'track inventory', 'inventory tracking', 'track quantity'),
  backorder: spelt('backorder', 'backorders', 'allow backorders', 'allow backorder', 'backorders allowed'),
  weightGrams: ['weight (g)', ...spelt('weight grams', 'weight g', 'weight in grams', 'grams')],
  weight: [
    ...['kg', 'lb', 'lbs', 'oz'].flatMap((unit) => [`weight (${unit})`, ...spelt(`weight ${unit}`)]),
    ...spelt('weight', 'product weight'),
  ],
  weightUnit: spelt('weight unit'),
  variantImage: spelt('variant image', 'variant image url'),
  imageUrl: [...spelt('image #', 'image url #'), 'product image url - #', 'product image file - #'],
  images: spelt('images', 'image', 'image url', 'image urls', 'image link', 'photo', 'photos', 'picture'),
  summary: spelt('summary', 'short description'),
  seoTitle: spelt('seo title', 'meta title', 'page title'),
  seoDescription: spelt('seo description', 'meta description'),
  description: spelt(
    'description',
    'product description',
    'long description',
    'desc',
    'details',
    'beschreibung',
    'descripción',
    'descrizione',
    'beschrijving',
  ),
  properties: ['properties'],
  icon: spelt('category icon'),
  position: spelt('category position'),
  categoryImage: spelt('category image'),
} satisfies HeaderTable;

// Each of a file's first rows is tried as a header, with each separator.
const normalForms = new Map(
  Object.values(plainHeaders)
    .flat()
    .map((name) => [name, normalHeader(name)]),
);

export type PlainField = keyof typeof plainHeaders | `${'optionName' | 'optionValue' | 'imageUrl'}${number}`;

export const productFields = [
  'name',
  'status',
  'visible',
  'hidden',
  'visibility',
  'listed',
  'publishedAt',
  'category',
  'categories',
  'brand',
  'tags',
  'images',
  'summary',
  'description',
  'seoTitle',
  'seoDescription',
  'properties',
] as const;
export const variantFields = [
  ...([
    'sku',
    'barcode',
    'options',
    'optionValue1',
    'variantPosition',
    'enabled',
    'variantImage',
    'weightGrams',
  ] as const),
  ...([
    'price',
    'compareAtPrice',
    'salePrice',
    'saleStarts',
    'saleEnds',
    'onSale',
    'discount',
    'discountPercent',
  ] as const),
  ...(['stock', 'inStock', 'soldOut', 'trackStock', 'backorder', 'weight'] as const),
];

/**
 * Where a table has two headers for one field, as `Item` and `Name`, the one listed earlier wins.
 * `record` is ours only beside `slug`: elsewhere it could be anything.
 */
export function plainTable(header: RawRow): HeaderTable {
  const present = new Set(header.cells.map(normalHeader));
  const has = (name: string) => present.has(normalForms.get(name) ?? normalHeader(name));
  const table: Record<string, readonly string[]> = { ...plainHeaders, ...dialectOf(header)?.headers };
  if (!has('slug')) table.record = [];
  // Anything has a weight, so it is a field only in a table that names products.
  const namesProducts = header.mapped?.size || ['name', 'sku', 'slug'].some((field) => table[field]?.some(has));
  if (!namesProducts) table.weight = [];

  // In a table of whole products, a bare `position` is no variant's, and `enabled` may be all that hides the product.
  const isOfVariants = ['options', 'option value 1'].some(has) || !plainHeaders.name.some(has);
  const tellsStatus = [...plainHeaders.status, ...(table.visible ?? [])].some(has);
  if (isOfVariants) table.variantPosition = [...plainHeaders.variantPosition, 'position'];
  const enabled = isOfVariants || tellsStatus ? 'enabled' : 'visible';
  table[enabled] = [...(table[enabled] ?? []), 'enabled'];

  for (const [field, headers] of Object.entries(table)) {
    const best = headers.find(has);
    table[field] = best ? [best] : headers.filter((name) => name.includes('#'));
  }
  return table;
}

export const plainColumns = (header: RawRow) => new Columns<PlainField>(header, plainTable(header));
