import { ListCustomFields } from 'shelfline/contracts';
import { withCounts } from '../field.ts';
import { handle } from '../scope.ts';

export const listCustomFields = handle(ListCustomFields, async (input, context) => {
  const { items, total } = await context.fields.list(input, context.actor.role !== null);
  return { items: await withCounts(items, context), total };
});
