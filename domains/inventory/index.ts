import { defineDomain } from 'shelfline';
import { StockAdjustmentCreated } from 'shelfline/contracts';
import { entities } from './entities.ts';
import { adjustStock } from './handlers/adjust-stock.ts';
import { getAdjustmentsByIds } from './handlers/get-adjustments-by-ids.ts';
import { listAdjustments } from './handlers/list-adjustments.ts';
import { adjustmentResource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  optional: true,
  handlers: [adjustStock, getAdjustmentsByIds, listAdjustments],
  publishes: [StockAdjustmentCreated],
  resources: [adjustmentResource],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
});
