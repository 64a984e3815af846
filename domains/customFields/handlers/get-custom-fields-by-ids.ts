import { inOrderOf } from 'shelfline';
import { GetCustomFieldsByIds } from 'shelfline/contracts';
import { withCounts } from '../field.ts';
import { handle } from '../scope.ts';

export const getCustomFieldsByIds = handle(GetCustomFieldsByIds, async ({ ids }, context) =>
  withCounts(inOrderOf(ids, await context.fields.byIds(ids, context.actor.role !== null)), context),
);
