import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { postResource, tagsInUse } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope, task } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [postResource],
  routes: [tagsInUse],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  onServe: task((context) => context.readModel.warmUp(context)),
  demo,
});
