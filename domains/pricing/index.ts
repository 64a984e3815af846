import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { cli } from './cli.ts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { currency, fillRoute, pricesOfVariants } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';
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
  routes: [fillRoute],
  cli,
  onOpen,
  settings,
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
  // The store's own is passed over, so any store gains one at least.
  demoEnvironment: { SHELFLINE_CURRENCIES: 'EUR,USD' },
});
