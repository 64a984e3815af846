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
  seoTitle: ['SEO Title'],
  seoDescription: ['SEO Description'],
  optionName: ['Option# Name'],
  optionValue: ['Option# Value'],
  sku: ['Variant SKU', 'SKU'],
  barcode: ['Variant Barcode', 'Barcode'],
  barcodes: ['Variant Barcodes', 'Barcodes'],
  price: ['Variant Price', 'Price'],
  compareAtPrice: ['Variant Compare At Price', 'Variant Compare-at Price', 'Compare-at price', 'Compare at price'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  stock: ['Variant Inventory Qty', 'Inventory quantity'],
  backorder: ['Variant Inventory Policy', 'Continue selling when out of stock', 'Inventory policy'],
  weightGrams: ['Variant Grams', 'Weight value (grams)'],
  variantImage: ['Variant Image', 'Variant image URL'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
} satisfies HeaderTable;

type OptionField = `option${'Name' | 'Value'}${number}`;
export type ShopifyField = keyof typeof shopifyHeaders | OptionField;

const { handle, title, optionName, optionValue, sku } = shopifyHeaders;

export const inventoryHeaders = {
  ...{ handle, title, optionName, optionValue, sku },
  hsCode: ['HS Code'],
  origin: ['COO'],
  location: ['Location'],
  bin: ['Bin name'],
  incoming: ['Incoming', 'Incoming (not editable)'],
  unavailable: ['Unavailable', 'Unavailable (not editable)'],
  committed: ['Committed', 'Committed (not editable)'],
  available: ['Available', 'Available (not editable)'],
  onHand: ['On hand'],
  onHandCurrent: ['On hand (current)'],
  onHandNew: ['On hand (new)'],
} satisfies HeaderTable;

export type InventoryField = keyof typeof inventoryHeaders | OptionField;

/** Shopify's columns that have no field, and go from a file to properties and back. The older header is first. */
export const keptHeaders = {
  product: [['Type'], ['Gift Card']],
  variant: [
    ['Variant Fulfillment Service', 'Fulfillment service'],
    ['Variant Requires Shipping', 'Requires shipping'],
    ['Variant Taxable', 'Charge tax'],
    ['Variant Tax Code', 'Tax code'],
    ['Variant Weight Unit', 'Weight unit for display'],
    ['Cost per item'],
  ],
} as const;

/** The columns with no field of their own that describe a variant, even on a product's first row. */
export const variantHeader =
  /^(variant |barcodes|cost per item|charge tax|tax code|inventory |continue selling|weight |packed |requires shipping|fulfillment |unit price|(compare.at )?price \/)/i;

/** The other columns of a product file that have no field. */
export const productHeader = /^(gift card|collection$|included \/|google shopping|option\d+ linked)|\.metafields\./i;
