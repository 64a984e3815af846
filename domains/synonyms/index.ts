import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { synonymResource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  optional: true,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [synonymResource],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
});
