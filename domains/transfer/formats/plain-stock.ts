import type { Change } from './plain-sale.ts';
import type { PlainValues } from './plain-values.ts';
import { availabilities, backorders, flags, meaningOf, tracking } from './plain-words.ts';

/** A count, and the words that shops write beside it or in its place. */
export function readStock(row: PlainValues): Change {
  const counted = row.reading.countsInStock ? 'inStock' : 'stock';
  const text = row.take(counted);
  const inPlaceOfCount = text && !/\d/.test(text) ? meaningOf(text, availabilities) : undefined;
  const count = inPlaceOfCount ? (inPlaceOfCount === 'available' ? null : 0) : row.stock(counted);
  const soldOut = row.word('soldOut', flags);
  const stated = counted === 'stock' ? row.word('inStock', availabilities) : undefined;
  const state = soldOut ? 'out' : (stated ?? inPlaceOfCount ?? (soldOut === false ? 'available' : undefined));
  const isTracked = row.word('trackStock', tracking);
  const backorder = state === 'backorder' || row.word('backorder', backorders);
  row.take('backorder');

  if (state === 'out') {
    if (count && count > 0) {
      row.warn(counted, 'The row also says that it is out of stock, so its stock is 0');
      row.putBack(counted);
    }
    return () => ({ stock: Math.min(count ?? 0, 0), backorder: backorder ?? false });
  }
  return (stored) => {
    if (isTracked === false) return { stock: null, backorder };
    const kept = count === undefined ? (stored?.stock ?? null) : count;
    if (kept === null) return { stock: isTracked || state === 'backorder' ? 0 : count, backorder };
    const isBack = state === 'available' && count === undefined && kept <= 0 && !(backorder ?? stored?.backorder);
    return { stock: isBack ? null : count, backorder };
  };
}
