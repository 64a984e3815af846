import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { cli } from './cli.ts';
import { entities } from './entities.ts';
import { exportRoute } from './exporting/http.ts';
import { importResource, uploadRoute } from './imports/http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';
import { settings } from './settings.ts';

export default defineDomain({
  ...scope,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [importResource],
  routes: [exportRoute, uploadRoute],
  enums: [contracts.ImportStatus],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  settings,
  cli,
});
