import { inOrderOf } from 'shelfline';
import { GetStockAdjustmentsByIds } from 'shelfline/contracts';
import { toAdjustment } from '../adjustment.ts';
import { handle } from '../scope.ts';

export const getAdjustmentsByIds = handle(GetStockAdjustmentsByIds, async ({ ids }, { adjustments }) =>
  inOrderOf(ids, await adjustments.byIds(ids)).map(toAdjustment),
);
