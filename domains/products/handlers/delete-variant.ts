import { DeleteVariant } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { openVariant } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';

export const deleteVariant = handle(DeleteVariant, async ({ id }, context) => {
  const { product, variant } = await openVariant(id, context);
  variant.row.deletedAt = context.now();
  await saveEdits([product], context);
  return showVariants(context)(variant.row);
});
