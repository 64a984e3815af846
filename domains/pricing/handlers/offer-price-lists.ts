import { PriceLists } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const offerPriceLists = contribute(PriceLists, async ({ variantIds, currency }, { prices, currencies }) => {
  const asked = currencies.others.filter(({ code }) => code === (currency ?? code));
  const rows = await prices.ofVariants(
    variantIds,
    asked.map(({ code }) => code),
  );
  const byCurrency = Map.groupBy(rows, (row) => row.currency);
  return asked.map(({ code, decimals }) => ({
    currency: code,
    decimals,
    prices: Object.fromEntries(byCurrency.get(code)?.map((row) => [row.variantId, row]) ?? []),
  }));
});
