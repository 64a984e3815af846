import { Attached, Database, defineScope, service, type WriteContextOf } from 'shelfline';
import {
  ChangeProductStatus,
  FindProducts,
  GetCategoriesByIds,
  GetCurrency,
  ListProducts,
  SaveProducts,
} from 'shelfline/contracts';
import { BulkEditRepository } from './repository.ts';

export const { scope, handle, job } = defineScope({
  name: 'bulkEdits',
  uses: [ChangeProductStatus, FindProducts, GetCategoriesByIds, GetCurrency, ListProducts, SaveProducts],
  services: {
    edits: service('BulkEdits', { db: Database }, ({ db }) => new BulkEditRepository(db)),
    attached: Attached,
  },
});

export type WriteContext = WriteContextOf<typeof scope>;
