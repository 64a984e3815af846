import { Currency } from 'shelfline';
import { GetCurrency } from 'shelfline/contracts';
import { task } from './scope.ts';

/** Amounts are stored as minor units, so a currency keeps the decimals that it had when the store first sold in it. */
export const onOpen = task(async ({ currencies, prices, query, transaction }) => {
  const own = await query(GetCurrency, {});
  const others = currencies.others.filter(({ code }) => code !== own.code);
  let decimals = await prices.recordedDecimals();
  if (others.some(({ code }) => !decimals.has(code))) decimals = await transaction(() => prices.recordDecimals(others));
  currencies.others = others.map(({ code }) => new Currency(code, decimals.get(code)));
});
