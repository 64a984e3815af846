import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { cli } from './cli.ts';
import { copyEntities } from './copying/entities.ts';
import { copyResource } from './copying/http.ts';
import { demo } from './demo/index.ts';
import { entities } from './entities.ts';
import { mediaResource, routes } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';
import { settings } from './settings.ts';
import { usageEntities } from './usage/entities.ts';
import { usagesRoute } from './usage/http.ts';

export default defineDomain({
  ...scope,
  optional: true,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [mediaResource, copyResource],
  routes: [...routes, usagesRoute],
  cli,
  screens,
  settings,
  translations: { ru: () => import('./locales/ru.ts') },
  entities: [...entities, ...usageEntities, ...copyEntities],
  migrations,
  demo,
});
