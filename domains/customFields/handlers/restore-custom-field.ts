import { revise } from 'shelfline';
import { CustomFieldRestored, RestoreCustomField } from 'shelfline/contracts';
import { changeOf, clashOf, toField } from '../field.ts';
import { handle } from '../scope.ts';

export const restoreCustomField = handle(RestoreCustomField, async ({ id }, context) => {
  const { fields, values, publish, now } = context;
  const field = await fields.getEvenIfDeleted(id);
  if (field.deletedAt) {
    const clash = await clashOf(field, context, { isRestored: true });
    if (clash) throw clash;
    await values.noteHolders(field);
    publish(CustomFieldRestored, changeOf(field, revise(field, { deletedAt: null }, now())));
  }
  return toField(field, await values.count(field));
});
