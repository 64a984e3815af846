import { ListStockLevels, ListVariantStock } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const listStockLevels = handle(ListStockLevels, ({ lowStock, ...input }, { query, settings }) =>
  query(ListVariantStock, {
    ...input,
    low: lowStock === undefined ? undefined : { is: lowStock, threshold: settings.lowStock },
  }),
);
