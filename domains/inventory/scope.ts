import { Database, defineScope, service } from 'shelfline';
import { FindProducts, GetVariantsByIds, SaveProducts, UpdateVariant } from 'shelfline/contracts';
import { AdjustmentRepository } from './repository.ts';

export const { scope, handle } = defineScope({
  name: 'inventory',
  uses: [FindProducts, GetVariantsByIds, SaveProducts, UpdateVariant],
  services: {
    adjustments: service('Adjustments', { db: Database }, ({ db }) => new AdjustmentRepository(db)),
  },
});
