import { FillPrices } from 'shelfline/contracts';
import { task } from './scope.ts';

/** The rates are made up: a little under one, or a hundred and fifty for a currency without decimals. */
export const demo = task(async ({ currencies, command }) => {
  for (const { code, decimals } of currencies.others) {
    const rule = decimals < 2 ? { rate: '150', step: '10' } : { rate: '0.92', ending: '0.90' };
    await command(FillPrices, { to: code, ...rule });
  }
});
