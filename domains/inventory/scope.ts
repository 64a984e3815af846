import { Database, defineScope, service } from 'shelfline';
import { FindProducts, GetVariantsByIds, UpdateVariant } from 'shelfline/contracts';
import { AdjustmentRepository } from './repository.ts';

export const { scope, handle } = defineScope({
  name: 'inventory',
  uses: [FindProducts, GetVariantsByIds, UpdateVariant],
  services: {
    adjustments: service('Adjustments', { db: Database }, ({ db }) => new AdjustmentRepository(db)),
  },
});
