import { inOrderOf } from 'shelfline';
import { GetStockLevelsByIds, ListVariantStock, maxPageSize, type StockLevel } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getStockLevelsByIds = handle(GetStockLevelsByIds, async ({ ids }, { query }) => {
  const levels: StockLevel[] = [];
  for (let start = 0; start < ids.length; start += maxPageSize) {
    const id = ids.slice(start, start + maxPageSize);
    levels.push(...(await query(ListVariantStock, { id, page: { size: maxPageSize } })).items);
  }
  return inOrderOf(ids, levels);
});
