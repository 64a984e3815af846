import { UpdateVariant } from 'shelfline/contracts';
import { exactAmounts } from '../currency.ts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { moveVariant, openProduct, openVariant } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';
import { changeVariant } from '../writing/variant-rules.ts';

export const updateVariant = handle(
  UpdateVariant,
  async ({ id, productId, ...fields }, context) => {
    const { product, variant } = await openVariant(id, context);
    const affected = [product];
    changeVariant(variant, fields, context);
    if (productId !== undefined && productId !== product.row.id) {
      const newOwner = await openProduct(productId, context, 'productId');
      moveVariant(variant, newOwner);
      affected.push(newOwner);
    }
    await saveEdits(affected, context);
    return showVariants(context)(variant.row);
  },
  exactAmounts,
);
