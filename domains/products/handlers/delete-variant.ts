import { DeleteVariant } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { VariantWrites } from '../writing/variant-writes.ts';

export const deleteVariant = handle(DeleteVariant, async ({ id }, context) => {
  const writes = new VariantWrites(context);
  const variant = await writes.delete(id);
  const show = await writes.save();
  return show(variant);
});
