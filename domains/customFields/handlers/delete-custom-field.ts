import { revise } from 'shelfline';
import { CustomFieldDeleted, DeleteCustomField } from 'shelfline/contracts';
import { changeOf, toField } from '../field.ts';
import { handle } from '../scope.ts';

export const deleteCustomField = handle(DeleteCustomField, async ({ id }, { fields, values, publish, now }) => {
  const field = await fields.get(id);
  const count = await values.count(field);
  const changes = revise(field, { deletedAt: now() }, now());
  await values.noteHolders(field);
  publish(CustomFieldDeleted, changeOf(field, { ...changes, valuesCount: { from: count, to: null } }));
  return toField(field, count);
});
