import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { entities } from './entities.ts';
import { bulkEditResource, routes } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  optional: true,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  enums: [contracts.BulkEditKind],
  resources: [bulkEditResource],
  routes,
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
});
