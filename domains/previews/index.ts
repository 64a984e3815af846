import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { routes } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';

export default defineDomain({
  ...scope,
  optional: true,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  routes,
  screens: { previews: '/previews' },
  translations: { ru: () => import('./locales/ru.ts') },
  migrations,
});
