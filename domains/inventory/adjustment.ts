import type { StockAdjustment } from 'shelfline/contracts';
import type { AdjustmentRow } from './entities.ts';

export const variantIdsOf = ({ lines }: AdjustmentRow) => [...new Set(lines.map(({ variantId }) => variantId))];

export function toAdjustment(row: AdjustmentRow): StockAdjustment {
  const { id, createdAt, reference, reason, lines } = row;
  return { id, createdAt, updatedAt: createdAt, reference, reason, lines, variantIds: variantIdsOf(row) };
}
