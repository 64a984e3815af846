import { z } from 'zod';
import { AttachedField, anyone, ByIds, command, Id, Instant, perId, permission, query } from './core/index.ts';
import { Price, PriceInput } from './products-shapes.ts';

export const readPrices = permission('pricing.read', 'viewer');
export const writePrices = permission('pricing.write', 'editor');

/** The codes of the shop's currencies. The first is the store's own. */
export const ListCurrencies = query('pricing.listCurrencies', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.array(z.string()).readonly(),
});

/** A variant's prices by currency, each with only the fields that are set. `price` is the regular one, during a sale too. */
export const Prices = z.record(
  z.string(),
  z
    .object({
      price: Price,
      compareAtPrice: Price,
      sale: z.object({ price: Price, startsAt: z.string().optional(), endsAt: z.string().optional() }),
    })
    .partial(),
);
export type Prices = z.output<typeof Prices>;

export const GetPrices = query('pricing.get', { permission: readPrices, input: ByIds, output: perId(Prices) });

/** Each field of `prices`, in each currency but the store's own. */
export const DescribePrices = query('pricing.describe', {
  permission: readPrices,
  input: z.strictObject({ type: z.string() }),
  output: z.array(AttachedField),
});

const SaleChange = z
  .strictObject({ price: PriceInput.nullable(), startsAt: Instant.nullable(), endsAt: Instant.nullable() })
  .partial();

export const PriceChange = z
  .strictObject({ price: PriceInput.nullable(), compareAtPrice: PriceInput.nullable(), sale: SaleChange.nullable() })
  .partial();
export type PriceChange = z.output<typeof PriceChange>;

/** Changes only what it names. Null removes a field, a sale, a currency or all of them. */
export const SetPrices = command('pricing.set', {
  permission: writePrices,
  input: z.strictObject({ id: Id, value: z.record(z.string(), PriceChange.nullable()).nullable() }),
  output: z.void(),
});
