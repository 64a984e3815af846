import { GetPrices, type Prices } from 'shelfline/contracts';
import { toPrices } from '../price.ts';
import { handle } from '../scope.ts';

export const getPrices = handle(GetPrices, async ({ ids }, { prices, currencies }) => {
  const found: Record<string, Prices> = {};
  for (const row of await prices.ofVariants(ids, currencies.codes)) {
    const currency = currencies.find(row.currency);
    if (currency) found[row.variantId] = { ...found[row.variantId], [currency.code]: toPrices(row, currency) };
  }
  return found;
});
