import { ListStockAdjustments } from 'shelfline/contracts';
import { toAdjustment } from '../adjustment.ts';
import { handle } from '../scope.ts';

export const listAdjustments = handle(ListStockAdjustments, async (input, { adjustments }) => {
  const { items, total } = await adjustments.list(input);
  return { items: items.map(toAdjustment), total };
});
