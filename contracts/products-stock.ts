import { z } from 'zod';
import { ByIds, Id, listInput, pageOf, perId, query, SearchQuery } from './core/index.ts';
import { readAllProducts } from './products.ts';

/** A variant's stock, with what staff know the variant by. Its id is the variant's. */
export const StockLevel = z.object({
  id: Id,
  /** The product's name, and the values of the variant's options. */
  name: z.string(),
  sku: z.string().nullable(),
  /** Null when stock is not tracked. */
  stock: z.int32().nullable(),
  variantId: Id,
  productId: Id,
});
export type StockLevel = z.output<typeof StockLevel>;

/** Unless it is sorted, each product's variants stand together and in their order. */
export const ListVariantStock = query('products.listVariantStock', {
  permission: readAllProducts,
  input: listInput(
    {
      id: ByIds.shape.ids,
      product: Id,
      /** Each word must be part of the product's name, the SKU or an option's value. */
      search: SearchQuery,
      /** A variant is low if it is enabled, its product is not archived, and its stock is at most the threshold. */
      low: z.strictObject({ is: z.boolean(), threshold: z.int32() }),
    },
    ['sku', 'stock'],
  ),
  output: pageOf(StockLevel),
});

/** The sum over each product's variants. A product that tracks no stock has none. */
export const SumStockOfProducts = query('products.sumStock', {
  permission: readAllProducts,
  input: ByIds,
  output: perId(z.int()),
});
