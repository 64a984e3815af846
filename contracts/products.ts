import { z } from 'zod';
import {
  anyone,
  ById,
  ByIds,
  BySlug,
  command,
  event,
  Id,
  Instant,
  permission,
  query,
  RecordChange,
  Revisions,
} from './core/index.ts';
import { Product, ProductStatus, productFields, variantFields } from './products-shapes.ts';

/** Needed to see drafts, archived, scheduled and deleted products, and `properties`. */
export const readAllProducts = permission('products.read', 'viewer');

export const GetCurrency = query('products.getCurrency', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.object({ code: z.string(), decimals: z.int() }),
});

/** Finds a product by its slug, or by one that it once had. */
export const GetProductBySlug = query('products.getBySlug', { permission: anyone, input: BySlug, output: Product });

/** The products among `ids` that the caller may see, in the order asked. */
export const GetProductsByIds = query('products.getByIds', {
  permission: anyone,
  input: ByIds,
  output: z.array(Product),
});

/** `price`, `sku` and `stock` are those of the product's single variant. */
const productInput = z
  .strictObject({ ...productFields, price: variantFields.price, sku: variantFields.sku, stock: variantFields.stock })
  .partial();

export const CreateProduct = command('products.create', {
  permission: permission('products.create', 'editor'),
  input: productInput.required({ name: true }),
  output: Product,
});

/**
 * Makes a draft like this product, with its variants and the values that other domains have attached. The copy has a new
 * slug, and no SKUs or barcodes. Stock that is tracked starts at 0.
 */
export const DuplicateProduct = command('products.duplicate', {
  permission: CreateProduct.permission,
  input: ById,
  output: Product,
});

export const UpdateProduct = command('products.update', {
  permission: permission('products.update', 'editor'),
  input: productInput.extend({ id: Id }),
  output: Product,
});

/** Records changes to the fields that other domains have attached. */
export const ReviseProducts = command('products.revise', {
  permission: UpdateProduct.permission,
  input: Revisions,
  output: z.void(),
});

/** Moving to `deleted` deletes the product, and moving away from it restores it. */
export const ChangeProductStatus = command('products.changeStatus', {
  permission: UpdateProduct.permission,
  input: z.strictObject({ id: Id, status: ProductStatus.schema, publishedAt: productFields.publishedAt.optional() }),
  output: Product,
});

export const DeleteProduct = command('products.delete', {
  permission: permission('products.delete', 'editor'),
  input: ById,
  output: Product,
});

/** Gives a deleted product the status that it had before. */
export const RestoreProduct = command('products.restore', {
  permission: DeleteProduct.permission,
  input: ById,
  output: Product,
});

/** Says where a product stands after the change, so that a subscriber can follow its schedule from events alone. */
const ProductChange = RecordChange.extend({ status: ProductStatus.schema, publishedAt: Instant.nullable() });

export const ProductCreated = event('products.created', ProductChange, { permission: readAllProducts });
export const ProductUpdated = event('products.updated', ProductChange, { permission: readAllProducts });
export const ProductDeleted = event('products.deleted', ProductChange, { permission: readAllProducts });
export const ProductRestored = event('products.restored', ProductChange, { permission: readAllProducts });

/** The time for which a product was scheduled has come. */
export const ProductWentLive = event('products.wentLive', ProductChange, { permission: readAllProducts });

/** Follows the update, deletion or restoration that changed a product's status. */
export const ProductStatusChanged = event(
  'products.statusChanged',
  z.object({ id: Id, from: ProductStatus.schema, to: ProductStatus.schema }),
);
