import { z } from 'zod';
import {
  anyone,
  ById,
  ByIds,
  ByOwners,
  command,
  event,
  Id,
  listInput,
  pageOf,
  perId,
  query,
  RecordChange,
  Revisions,
} from './core/index.ts';
import { readAllProducts, UpdateProduct } from './products.ts';
import { Product, Variant, variantFields } from './products-shapes.ts';

const variantSorts = ['sku', 'price', 'stock', 'position', 'createdAt', 'updatedAt'] as const;

export const ListVariants = query('products.listVariants', {
  permission: anyone,
  input: listInput({ sku: z.string().max(255), product: Id, deleted: z.boolean() }, variantSorts, { cursor: true }),
  output: pageOf(Variant),
});

export const GetVariantsByIds = query('products.getVariantsByIds', {
  permission: anyone,
  input: ByIds,
  output: z.array(Variant),
});

export const GetVariantsOfProducts = query('products.getVariantsOfProducts', {
  permission: anyone,
  input: ByOwners,
  output: perId(pageOf(Variant)),
});

const variantInput = z.strictObject({ ...variantFields, productId: Id }).partial();

export const CreateVariant = command('products.createVariant', {
  permission: UpdateProduct.permission,
  input: variantInput.required({ productId: true }),
  output: Variant,
});

export const UpdateVariant = command('products.updateVariant', {
  permission: UpdateProduct.permission,
  input: variantInput.extend({ id: Id }),
  output: Variant,
});

/** Records changes to the fields that other domains have attached. */
export const ReviseVariants = command('products.reviseVariants', {
  permission: UpdateProduct.permission,
  input: Revisions,
  output: z.void(),
});

/** Puts these variants first in a product, in this order. One that belongs to another product moves to this one. */
export const ArrangeVariants = command('products.arrangeVariants', {
  permission: UpdateProduct.permission,
  input: z.strictObject({ id: Id, ids: z.array(Id).max(20_000) }),
  output: Product,
});

export const DeleteVariant = command('products.deleteVariant', {
  permission: UpdateProduct.permission,
  input: ById,
  output: Variant,
});

/** Does what these three commands would do in turn, but saves each product once. A variant may be listed once. */
export const WriteVariants = command('products.writeVariants', {
  permission: UpdateProduct.permission,
  input: z.strictObject({
    writes: z
      .array(
        z.discriminatedUnion('action', [
          z.strictObject({ action: z.literal('create'), input: CreateVariant.input }),
          z.strictObject({ action: z.literal('update'), input: UpdateVariant.input }),
          z.strictObject({ action: z.literal('delete'), input: DeleteVariant.input }),
        ]),
      )
      .max(20_000),
  }),
  output: z.array(Variant),
});

export const RestoreVariant = command('products.restoreVariant', {
  permission: UpdateProduct.permission,
  input: ById,
  output: Variant,
});

const VariantChange = RecordChange.extend({ productId: Id });

export const VariantCreated = event('products.variantCreated', VariantChange, { permission: readAllProducts });
export const VariantUpdated = event('products.variantUpdated', VariantChange, { permission: readAllProducts });
export const VariantDeleted = event('products.variantDeleted', VariantChange, { permission: readAllProducts });
export const VariantRestored = event('products.variantRestored', VariantChange, { permission: readAllProducts });

// The clock raises these two. A write that starts or ends a sale at once raises `VariantUpdated` instead.
export const SaleStarted = event('products.saleStarted', VariantChange, { permission: readAllProducts });
export const SaleEnded = event('products.saleEnded', VariantChange, { permission: readAllProducts });
