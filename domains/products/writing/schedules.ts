import { ProductWentLive, SaleEnded, SaleStarted } from 'shelfline/contracts';
import { nextPriceChange, saleRuns } from '../pricing.ts';
import type { WriteContext } from '../scope.ts';
import { labelOf, toVariant } from '../variant.ts';
import type { ProductEdit, VariantEdit } from './edit.ts';

const justBefore = (moment: string) => new Date(Date.parse(moment) - 1).toISOString();

/**
 * Raises the events that the clock owes for a product as it is stored, and notes when the next are due. Every save
 * calls it, so an event is not lost to a write that comes before the job does.
 */
export function followSchedules(product: ProductEdit, now: string, context: WriteContext): void {
  const { stored, row } = product;
  if (stored?.dueAt && stored.dueAt <= now) {
    const { id, name, status, publishedAt } = stored;
    context.publish(ProductWentLive, { id, type: 'products', label: name, changes: {}, status, publishedAt });
  }
  row.dueAt = row.status === 'published' && row.publishedAt && row.publishedAt > now ? row.publishedAt : null;
  for (const variant of product.variants) {
    if (variant.row.productId === row.id) followSale(variant, product, now, context);
  }
}

function followSale({ stored, row }: VariantEdit, product: ProductEdit, now: string, context: WriteContext): void {
  for (let due = stored?.dueAt; stored && due && due <= now; due = nextPriceChange(stored, due)) {
    const before = toVariant(stored, context.currency, justBefore(due));
    const after = toVariant(stored, context.currency, due);
    context.publish(saleRuns(stored, due) ? SaleStarted : SaleEnded, {
      id: stored.id,
      type: 'variants',
      label: labelOf(stored, product.row.name),
      changes: { price: { from: before.price, to: after.price } },
      productId: stored.productId,
    });
  }
  row.dueAt = row.deletedAt || product.row.deletedAt ? null : nextPriceChange(row, now);
}
