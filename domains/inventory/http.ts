import { defineResource } from 'shelfline';
import { AdjustStock, GetStockAdjustmentsByIds, ListStockAdjustments, StockAdjustment } from 'shelfline/contracts';

export const adjustmentResource = defineResource({
  type: 'stockAdjustments',
  shape: StockAdjustment,
  list: ListStockAdjustments,
  byIds: GetStockAdjustmentsByIds,
  create: AdjustStock,
  repeatFlag: 'repeated',
  relationships: { variants: { type: 'variants', key: 'variantIds' } },
});
