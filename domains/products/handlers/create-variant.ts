import { CreateVariant } from 'shelfline/contracts';
import { exactAmounts } from '../currency.ts';
import { handle } from '../scope.ts';
import { VariantWrites } from '../writing/variant-writes.ts';

export const createVariant = handle(
  CreateVariant,
  async (input, context) => {
    const writes = new VariantWrites(context);
    const variant = await writes.create(input);
    const show = await writes.save();
    return show(variant);
  },
  exactAmounts,
);
