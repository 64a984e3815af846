import { ArrangeVariants, notFound } from 'shelfline/contracts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { staff } from '../visibility.ts';
import { moveVariant, openProduct, openProducts } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';

export const arrangeVariants = handle(ArrangeVariants, async ({ id, ids }, context) => {
  const product = await openProduct(id, context);
  const ownerIds = new Set((await context.variants.byIds(ids, staff)).map(({ productId }) => productId));
  ownerIds.delete(id);
  const affected = [...(await openProducts([...ownerIds], context)).values(), product];
  const byId = new Map(affected.flatMap(({ variants }) => variants).map((variant) => [variant.row.id, variant]));

  for (const [position, variantId] of [...new Set(ids)].entries()) {
    const variant = byId.get(variantId);
    if (!variant) throw notFound(`There is no variant ${variantId}`, 'ids', ids.indexOf(variantId));
    if (variant.row.productId !== id) moveVariant(variant, product);
    variant.movesTo = position;
  }
  await saveEdits(affected, context);
  return showTo(context)(product.row);
});
