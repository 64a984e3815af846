import { attach, defineRoute, type PerspectiveParameter } from 'shelfline';
import { DescribePrices, FillPrices, GetPrices, ListCurrencies, SetPrices, z } from 'shelfline/contracts';

export const currency: PerspectiveParameter = {
  name: 'currency',
  description: 'Gives prices in this currency, and filters, sorts and counts by them. Nothing is converted.',
  values: ListCurrencies,
};

export const pricesOfVariants = attach('variants', {
  attributes: { prices: { load: GetPrices, write: SetPrices, members: DescribePrices } },
});

export const fillRoute = defineRoute({
  name: 'prices:fill',
  method: 'POST',
  path: '/prices/fill',
  message: FillPrices,
  doc: {
    summary: 'Give variants prices in one currency, converted from another',
    status: 200,
    attributes: FillPrices.input.keyof().options,
    document: z.object({ meta: FillPrices.output }),
  },
  input: ({ attributes }) => attributes,
  reply: (meta) => ({ document: { meta } }),
});
