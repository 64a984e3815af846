import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { entities } from './entities.ts';
import { currency, pricesOfVariants } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { settings } from './settings.ts';
import { onOpen } from './tasks.ts';

export default defineDomain({
  ...scope,
  optional: true,
  runsIf: ({ currencies }: { currencies: string[] }) => currencies.length > 0,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  perspectives: [currency],
  attachments: [pricesOfVariants],
  onOpen,
  settings,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  // The store's own is passed over, so any store gains one at least.
  demoEnvironment: { SHELFLINE_CURRENCIES: 'EUR,USD' },
});
