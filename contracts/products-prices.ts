import { z } from 'zod';
import { extensionPoint, Id, perId } from './core/index.ts';

const MinorUnits = z.int().nullable();

/** A variant's prices in one currency, in its minor units. Products judges whether the sale runs. */
export const ListedPrice = z.object({
  price: MinorUnits,
  compareAtPrice: MinorUnits,
  salePrice: MinorUnits,
  saleStartsAt: z.string().nullable(),
  saleEndsAt: z.string().nullable(),
});
export type ListedPrice = z.output<typeof ListedPrice>;

/**
 * What these variants cost in currencies other than the store's: in the one that is named, or else in each. A list is
 * given even if it has none of them. Whoever changes a price notes the variant and its product in the change log.
 */
export const PriceLists = extensionPoint('products.priceLists', {
  input: z.strictObject({ variantIds: z.array(Id).readonly(), currency: z.string().optional() }),
  output: z.array(z.object({ currency: z.string(), decimals: z.int(), prices: perId(ListedPrice) })),
});
