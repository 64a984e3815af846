import { SumStockOfProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const sumStock = handle(SumStockOfProducts, ({ ids }, { stock }) => stock.sums(ids));
