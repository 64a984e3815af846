import { CurrencyCode, defineSettings } from 'shelfline';
import { z } from 'zod';

export const settings = defineSettings({
  /** Those that the shop sells in beside the store's own, which may be among them. */
  currencies: z.array(CurrencyCode).max(50).default([]).meta({ env: 'SHELFLINE_CURRENCIES' }),
});
