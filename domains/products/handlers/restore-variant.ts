import { conflict, RestoreVariant } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { openVariantEvenIfDeleted } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';

export const restoreVariant = handle(RestoreVariant, async ({ id }, context) => {
  const { product, variant } = await openVariantEvenIfDeleted(id, context);
  if (product.row.deletedAt) throw conflict(`Its product "${product.row.name}" is deleted. Restore that first.`);
  if (variant.row.deletedAt) variant.movesTo = variant.row.position;
  variant.row.deletedAt = null;
  await saveEdits([product], context);
  return showVariants(context)(variant.row);
});
