import { notFound, ReviseProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { openProducts } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';

export const reviseProducts = handle(ReviseProducts, async ({ changes }, context) => {
  const products = await openProducts(Object.keys(changes), context);
  for (const [id, changed] of Object.entries(changes)) {
    const product = products.get(id);
    if (!product) throw notFound(`There is no product ${id}`);
    product.attached = changed;
  }
  await saveEdits([...products.values()], context);
});
