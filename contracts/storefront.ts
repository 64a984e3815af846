import { z } from 'zod';
import { extensionPoint, Id, perId } from './core/index.ts';

/**
 * The absolute URLs of records' pages on the shop's storefront, by id. A record is left out if its type has no pages,
 * and a shop without a storefront gives no answer. `slug` is the record's slug in `locale`, which is by default the first.
 */
export const StorefrontUrls = extensionPoint('storefront.urls', {
  input: z.strictObject({
    type: z.string(),
    records: z.array(z.object({ id: Id, slug: z.string() })).readonly(),
    locale: z.string().optional(),
  }),
  output: perId(z.string()),
});
