import { z } from 'zod';
import { Category } from './categories.ts';
import { anyone, extensionPoint, query } from './core/index.ts';

export const ShopOverview = z.object({
  /** The language of the records' own texts, and all that can be read, with that one first. */
  locale: z.string(),
  locales: z.array(z.string()),
  /** The store's own currency, and all that can be read, with that one first. */
  currency: z.string(),
  currencies: z.array(z.string()),
  timeZone: z.string(),
  /** The root categories in which the caller can list a product. */
  categories: z.array(
    Category.pick({ id: true, name: true, slug: true, description: true, icon: true }).extend({
      productsCount: z.int(),
    }),
  ),
  /** Whether the caller can list a post. */
  hasPosts: z.boolean(),
});
export type ShopOverview = z.output<typeof ShopOverview>;

/** What a storefront shows around every page. */
export const GetShopOverview = query('products.getShopOverview', {
  permission: anyone,
  input: z.strictObject({}),
  output: ShopOverview,
});

/** The parts of the overview that other domains know. */
export const ShopFacts = extensionPoint('products.shopFacts', {
  input: z.strictObject({}),
  output: ShopOverview.pick({ locales: true, hasPosts: true }).partial(),
});
