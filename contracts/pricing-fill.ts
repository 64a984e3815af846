import { z } from 'zod';
import { command, Id } from './core/index.ts';
import { writePrices } from './pricing.ts';
import { Price, roundingFields } from './products-shapes.ts';

const Code = z.string().trim().toUpperCase().max(10);

const rateRule = 'Must be a number above zero such as 0.92, with a point and at most 12 digits on each side of it';
const Rate = z
  .union([z.string(), z.number()], rateRule)
  .refine((rate) => /^\d{1,12}(\.\d{1,12})?$/.test(String(rate)) && Number(rate) > 0, rateRule)
  .meta({ widget: 'string' });

const Amount = Price.nullable();

/** One variant that a fill changes. `source` is its regular price in the currency that is converted. */
const FilledPrice = z.object({
  id: Id,
  product: z.string(),
  sku: z.string().nullable(),
  source: Price,
  oldPrice: Amount,
  newPrice: Amount,
  oldCompareAtPrice: Amount,
  newCompareAtPrice: Amount,
  oldSalePrice: Amount,
  newSalePrice: Amount,
});

/** Gives every variant prices in one currency from those in another, in one transaction. */
export const FillPrices = command('pricing.fill', {
  permission: writePrices,
  input: z.strictObject({
    /** By default the store's own. */
    from: Code.optional(),
    to: Code,
    /** What one unit of `from` is worth in `to`. */
    rate: Rate,
    ...roundingFields,
    /** Also replaces what is set in `to`. Otherwise a variant that has a price there is left alone. */
    overwrite: z.boolean().default(false),
    /** Reports what it would do, and writes nothing. */
    dryRun: z.boolean().default(false),
  }),
  /** Each variant is in one of the counts. */
  output: z.object({
    dryRun: z.boolean(),
    added: z.int(),
    replaced: z.int(),
    kept: z.int(),
    withoutSource: z.int(),
    /** The first ten that are added, and the first ten that are replaced. */
    sample: z.array(FilledPrice),
  }),
});
