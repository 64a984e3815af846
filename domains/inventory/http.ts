import { attach, defineResource } from 'shelfline';
import {
  AdjustStock,
  GetStockAdjustmentsByIds,
  GetStockLevelsByIds,
  ListStockAdjustments,
  ListStockLevels,
  StockAdjustment,
  StockLevel,
  SumStockOfProducts,
} from 'shelfline/contracts';

export const adjustmentResource = defineResource({
  type: 'stockAdjustments',
  shape: StockAdjustment,
  list: ListStockAdjustments,
  byIds: GetStockAdjustmentsByIds,
  create: AdjustStock,
  repeatFlag: 'repeated',
  relationships: { variants: { type: 'variants', key: 'variantIds' } },
});

export const levelResource = defineResource({
  type: 'stockLevels',
  shape: StockLevel,
  list: ListStockLevels,
  byIds: GetStockLevelsByIds,
  relationships: { variant: { type: 'variants', key: 'variantId' }, product: { type: 'products', key: 'productId' } },
});

export const stockOfProducts = attach('products', { attributes: { totalStock: SumStockOfProducts } });
