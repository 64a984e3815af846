import { OverdueChanges } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const tellOverdue = contribute(
  OverdueChanges,
  async (_input, { prices, now }) => (await prices.dueBy(now(), 1)).length > 0,
);
