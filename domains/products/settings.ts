import { CurrencyCode, defineSettings } from 'shelfline';

export const settings = defineSettings({
  /** Without it, a store has the currency that it recorded, and a new one has USD. */
  currency: CurrencyCode.optional().meta({ env: 'SHELFLINE_CURRENCY' }),
});
