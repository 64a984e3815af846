import { Database, defineScope, service } from 'shelfline';
import {
  FindProducts,
  GetVariantsByIds,
  ListVariantStock,
  SaveProducts,
  SumStockOfProducts,
  UpdateVariant,
} from 'shelfline/contracts';
import { AdjustmentRepository } from './repository.ts';
import { settings } from './settings.ts';

export const { scope, handle } = defineScope({
  name: 'inventory',
  uses: [FindProducts, GetVariantsByIds, ListVariantStock, SaveProducts, SumStockOfProducts, UpdateVariant],
  services: {
    settings,
    adjustments: service('Adjustments', { db: Database }, ({ db }) => new AdjustmentRepository(db)),
  },
});
