import { CreateVariant } from 'shelfline/contracts';
import { exactAmounts } from '../currency.ts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { openProduct, startVariant } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';
import { changeVariant } from '../writing/variant-rules.ts';

export const createVariant = handle(
  CreateVariant,
  async ({ productId, ...fields }, context) => {
    const product = await openProduct(productId, context, 'productId');
    const variant = startVariant(product, context.now());
    changeVariant(variant, fields, context);
    await saveEdits([product], context);
    return showVariants(context)(variant.row);
  },
  exactAmounts,
);
