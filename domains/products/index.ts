import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import {
  duplication,
  productResource,
  productsOfCategories,
  shopOverview,
  suggestions,
  valuesInUse,
  variantResource,
} from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';
import { settings } from './settings.ts';
import { onOpen, onServe } from './tasks.ts';

export default defineDomain({
  ...scope,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [productResource, variantResource],
  routes: [duplication, valuesInUse, suggestions, shopOverview],
  attachments: [productsOfCategories],
  enums: [contracts.ProductStatus],
  onOpen,
  onServe,
  settings,
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
});
