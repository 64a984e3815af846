import { GetProductsByIds } from 'shelfline/contracts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const getProductsByIds = handle(GetProductsByIds, async ({ ids }, context) =>
  (await context.products.byIds(ids, audienceOf(context).opens)).map(showTo(context)),
);
