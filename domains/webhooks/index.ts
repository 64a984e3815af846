import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { entities } from './entities.ts';
import { resources, routes } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';
import { SlowTurnDue, TurnDue } from './sending/turns.ts';
import { settings } from './settings.ts';
import { onOpen, onServe } from './tasks.ts';

export default defineDomain({
  ...scope,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  publishes: [TurnDue, SlowTurnDue],
  resources,
  routes,
  enums: [contracts.DeliveryStatus],
  onOpen,
  onServe,
  settings,
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
});
