import { FindProducts, ScanProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { staff } from '../visibility.ts';

export const scanProducts = handle(ScanProducts, async ({ after, limit }, { products, query }) => {
  const ids = await products.idsAfter(after ?? '', limit, staff.opens);
  return { items: await query(FindProducts, { ids }), next: ids.length === limit ? (ids.at(-1) ?? null) : null };
});
