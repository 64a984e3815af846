import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { demo } from './demo/index.ts';
import { entities } from './entities.ts';
import { mediaResource, routes } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { settings } from './settings.ts';

export default defineDomain({
  ...scope,
  optional: true,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [mediaResource],
  routes,
  settings,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
});
