import { inOrderOf } from 'shelfline';
import { GetVariantsByIds } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { audienceOf } from '../visibility.ts';

export const getVariantsByIds = handle(GetVariantsByIds, async ({ ids }, context) => {
  const rows = await context.variants.byIds(ids, audienceOf(context));
  return inOrderOf(ids, rows).map(showVariants(context));
});
