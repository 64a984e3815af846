import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { routes } from './http.ts';
import { scope } from './scope.ts';
import { type Settings, settings } from './settings.ts';

export default defineDomain({
  ...scope,
  optional: true,
  runsIf: ({ storefrontUrl }: Settings) => storefrontUrl !== undefined,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  routes,
  settings,
  translations: { ru: () => import('./locales/ru.ts') },
  // The example storefront's address.
  demoEnvironment: { SHELFLINE_STOREFRONT_URL: 'http://127.0.0.1:4321' },
});
