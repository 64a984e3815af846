import { defineDomain, importHandlers } from 'shelfline';
import { entities } from './entities.ts';
import { entryResource, revertRoute } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';
import { settings } from './settings.ts';

export default defineDomain({
  ...scope,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [entryResource],
  routes: [revertRoute],
  settings,
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
});
