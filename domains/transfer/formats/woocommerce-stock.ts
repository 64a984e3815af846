import type { StoredVariant, VariantFields } from '../drafts.ts';
import type { WooRow } from './woocommerce-headers.ts';

const statuses = { 1: 'in', 0: 'out', backorder: 'backorder', true: 'in', false: 'out' } as const;
const backorders = { 1: true, 0: false, notify: true, true: true, false: false };

export function readBackorders(row: WooRow): boolean | undefined {
  const allowed = row.choice('backorders', backorders);
  return allowed === null ? false : allowed;
}

/**
 * In WooCommerce, counted stock and `Backorders allowed?` decide whether a variant sells. `In stock?` decides it for
 * stock that is not counted.
 */
export function readStock(row: WooRow) {
  const status = row.choice('inStock', statuses);
  const allowed = readBackorders(row);
  const shared = row.peek('stock').toLowerCase() === 'parent';
  const count = shared ? null : row.stock('stock');
  if (shared && status !== 'out') row.warn('stock', "Variants cannot share stock, so this one's is not tracked");
  if (status === 'out' && count && count > 0) {
    row.warn('stock', 'The row is marked as out of stock, so its stock is 0');
    row.putBack('stock');
  }

  function fieldsIf(isCounted: boolean): VariantFields {
    const stock = status === 'out' ? Math.min(count ?? 0, 0) : count;
    if (status === 'backorder') return { stock, backorder: true };
    return { stock, backorder: status && !isCounted ? false : allowed };
  }

  function given(stored: StoredVariant): VariantFields {
    if (count !== undefined || stored.stock === null) return {};
    // A stock of 0 is also how a variant that is sold out and not counted is stored.
    if (stored.stock === 0 && !(allowed ?? stored.backorder) && status === 'in') return { stock: null };
    if (stored.stock > 0 && status === 'out')
      row.warn('inStock', 'Its stock is counted, so only the Stock column can mark it as sold out');
    return { ...fieldsIf(true), stock: undefined };
  }
  return { fields: fieldsIf(typeof count === 'number'), given };
}
