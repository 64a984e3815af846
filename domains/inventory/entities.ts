import { defineEntity, jsonColumn, p, type RowOf } from 'shelfline';
import type { StockAdjustment } from 'shelfline/contracts';

export const AdjustmentEntity = defineEntity({
  name: 'StockAdjustment',
  tableName: 'stock_adjustments',
  properties: {
    id: p.text().primary(),
    createdAt: p.text(),
    reference: p.text(),
    reason: p.text().nullable(),
    lines: jsonColumn<StockAdjustment['lines']>(),
  },
  uniques: [{ name: 'stock_adjustments_reference', properties: ['reference'] }],
});
export type AdjustmentRow = RowOf<typeof AdjustmentEntity>;

/** Finds the adjustments of a variant. */
export const AdjustedVariantEntity = defineEntity({
  name: 'AdjustedVariant',
  tableName: 'stock_adjustment_variants',
  properties: { variantId: p.text().primary(), adjustmentId: p.text().primary() },
});

export const entities = [AdjustmentEntity, AdjustedVariantEntity];
