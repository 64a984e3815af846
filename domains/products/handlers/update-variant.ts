import { UpdateVariant } from 'shelfline/contracts';
import { exactAmounts } from '../currency.ts';
import { handle } from '../scope.ts';
import { VariantWrites } from '../writing/variant-writes.ts';

export const updateVariant = handle(
  UpdateVariant,
  async (input, context) => {
    const writes = new VariantWrites(context);
    const variant = await writes.update(input);
    const show = await writes.save();
    return show(variant);
  },
  exactAmounts,
);
