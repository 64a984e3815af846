import { GetCurrency, ListCurrencies } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const listCurrencies = handle(ListCurrencies, async (_input, { currencies, query }) => [
  (await query(GetCurrency, {})).code,
  ...currencies.codes,
]);
