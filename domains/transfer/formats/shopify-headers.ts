import type { HeaderTable } from '../reading/columns.ts';

/** The older header first, then the newer. */
export const shopifyHeaders = {
  handle: ['Handle', 'URL handle'],
  title: ['Title'],
  description: ['Body (HTML)', 'Description'],
  vendor: ['Vendor'],
  category: ['Product Category'],
  type: ['Type'],
  tags: ['Tags'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  optionName: ['Option# Name'],
  optionValue: ['Option# Value'],
  sku: ['Variant SKU', 'SKU'],
  barcode: ['Variant Barcode', 'Barcode'],
  price: ['Variant Price', 'Price'],
  compareAtPrice: ['Variant Compare At Price', 'Compare-at price', 'Compare at price'],
  stock: ['Variant Inventory Qty', 'Inventory quantity'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
} satisfies HeaderTable;

export type ShopifyField = keyof typeof shopifyHeaders | `option${'Name' | 'Value'}${number}`;

/** The columns with no field of their own that describe a variant, even on a product's first row. */
export const variantHeader =
  /^(variant |cost per item|charge tax|tax code|inventory |continue selling|weight |requires shipping|fulfillment |unit price|(compare.at )?price \/)/i;
