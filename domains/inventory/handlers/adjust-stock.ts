import { creation, newRecord } from 'shelfline';
import { AdjustStock, FindProducts, GetVariantsByIds, StockAdjustmentCreated } from 'shelfline/contracts';
import { toAdjustment } from '../adjustment.ts';
import { applyLines } from '../lines.ts';
import { saveStock } from '../save-stock.ts';
import { handle } from '../scope.ts';

export const adjustStock = handle(AdjustStock, async (input, context) => {
  const { adjustments, query, publish, now } = context;
  const { reference, reason } = input;
  // This read takes the write lock, so neither the reference nor any stock can change before the commit.
  const first = await adjustments.byReference(reference);
  if (first) return { ...toAdjustment(first), repeated: true };

  const named = await query(GetVariantsByIds, { ids: input.lines.flatMap(({ variantId }) => variantId ?? []) });
  const found = await query(FindProducts, { skus: input.lines.flatMap(({ sku }) => sku ?? []) });
  const { lines, changed } = applyLines(input.lines, [...named, ...found.flatMap(({ variants }) => variants)]);
  await saveStock(changed, context);

  const { id, createdAt } = newRecord(now());
  const adjustment = { id, createdAt, reference, reason, lines };
  await adjustments.add(adjustment);
  publish(StockAdjustmentCreated, { id, type: 'stockAdjustments', label: reference, changes: creation(adjustment) });
  return { ...toAdjustment(adjustment), repeated: false };
});
