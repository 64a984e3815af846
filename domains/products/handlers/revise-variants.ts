import { notFound, ReviseVariants } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { staff } from '../visibility.ts';
import { openProducts } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';

export const reviseVariants = handle(ReviseVariants, async ({ changes }, context) => {
  const owners = (await context.variants.byIds(Object.keys(changes), staff)).map(({ productId }) => productId);
  const products = [...(await openProducts(owners, context)).values()];
  const variants = new Map(products.flatMap(({ variants }) => variants).map((variant) => [variant.row.id, variant]));
  for (const [id, changed] of Object.entries(changes)) {
    const variant = variants.get(id);
    if (!variant) throw notFound(`There is no variant ${id}`);
    variant.attached = changed;
  }
  await saveEdits(products, context);
});
