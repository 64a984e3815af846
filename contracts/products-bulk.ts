import { z } from 'zod';
import { command, Id, permission, query } from './core/index.ts';
import { readAllProducts, UpdateProduct } from './products.ts';
import { Price, Product, Variant } from './products-shapes.ts';
import { UpdateVariant } from './products-variants.ts';

const keys = z.array(z.string()).max(10_000).default([]);

/** `regularCompareAtPrice` is the compare-at price that holds while no sale runs. */
const StoredVariant = Variant.extend({ regularCompareAtPrice: Price.nullable() });

/** Every live product that has one of these ids, slugs (current or former), names or variant SKUs, with all its variants. */
export const FindProducts = query('products.find', {
  permission: readAllProducts,
  input: z.strictObject({ ids: keys, slugs: keys, names: keys, skus: keys }),
  output: z.array(Product.extend({ variants: z.array(StoredVariant) })),
});

/** Walks all live products with their variants, oldest first. Pass `next` as `after` until it is null. */
export const ScanProducts = query('products.scan', {
  permission: readAllProducts,
  input: z.strictObject({ after: Id.optional(), limit: z.int().min(1).max(1000).default(200) }),
  output: z.object({ items: FindProducts.output, next: Id.nullable() }),
});

/** With an `id`, the fields to change. Without one, a new variant. */
export const VariantToSave = UpdateVariant.input
  .omit({ productId: true })
  .extend({ regularCompareAtPrice: UpdateVariant.input.shape.compareAtPrice })
  .partial({ id: true });

/**
 * With an `id`, the fields to change; `properties` then replaces the stored ones, and variants that are not listed stay.
 * Without one, a new product, which needs a name, and whose slug gets a suffix if it is taken.
 */
export const ProductToSave = UpdateProduct.input
  .omit({ price: true, sku: true, stock: true })
  .extend({ variants: z.array(VariantToSave).max(10_000) })
  .partial({ id: true, variants: true });

const Saved = z.object({ id: Id, outcome: z.enum(['created', 'updated', 'unchanged']) });

/** Creates and updates products in bulk, under the same rules and with the same events as single writes. */
export const SaveProducts = command('products.saveMany', {
  permission: permission('products.import', 'editor'),
  input: z.strictObject({ products: z.array(ProductToSave).max(1000) }),
  /** In the order given. A product is `updated` when one of its own fields changed, its price and options included. */
  output: z.array(Saved.extend({ variants: z.array(Saved) })),
});
