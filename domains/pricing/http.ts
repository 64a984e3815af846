import { attach, type PerspectiveParameter } from 'shelfline';
import { DescribePrices, GetPrices, ListCurrencies, SetPrices } from 'shelfline/contracts';

export const currency: PerspectiveParameter = {
  name: 'currency',
  description: 'Gives prices in this currency, and filters, sorts and counts by them. Nothing is converted.',
  values: ListCurrencies,
};

export const pricesOfVariants = attach('variants', {
  attributes: { prices: { load: GetPrices, write: SetPrices, members: DescribePrices } },
});
