import { CurrencyCode, defineSettings } from 'shelfline';

export const settings = defineSettings({
  currency: CurrencyCode.default('USD').meta({ env: 'SHELFLINE_CURRENCY' }),
});
