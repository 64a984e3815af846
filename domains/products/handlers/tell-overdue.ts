import { OverdueChanges } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const tellOverdue = contribute(
  OverdueChanges,
  async (_input, { products, now }) => (await products.idsDueBy(now(), 1)).length > 0,
);
