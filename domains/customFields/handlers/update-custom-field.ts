import { hasChanges, revise } from 'shelfline';
import { CustomFieldUpdated, type CustomValue, conflict, UpdateCustomField } from 'shelfline/contracts';
import type { FieldRow } from '../entities.ts';
import { changeOf, clashOf, faultOf, toField } from '../field.ts';
import { convertValue, excerpt } from '../kinds.ts';
import { handle, type WriteContext } from '../scope.ts';

export const updateCustomField = handle(UpdateCustomField, async ({ id, on, choices, ...rest }, context) => {
  const { fields, values, publish, now } = context;
  const field = await fields.get(id);
  const before = { ...field };
  const keepsChoices = choices === undefined && ['choice', 'list'].includes(rest.kind ?? field.kind);
  const changes = revise(
    field,
    { ...rest, owner: on ?? field.owner, choices: keepsChoices ? field.choices : [...new Set(choices)] },
    now(),
  );
  const count = await values.count(field);
  if (!hasChanges(changes)) return toField(field, count);

  if (changes.owner && count > 0)
    throw conflict(`A field that holds values (${count}) cannot move to another type of record`, 'on');
  const refusal = faultOf(field) ?? (changes.key || changes.owner ? await clashOf(field, context) : undefined);
  if (refusal) throw refusal;
  if (changes.kind || changes.choices) await convertValues(before, field, context);
  if (changes.kind || changes.key || changes.public) await values.noteHolders(field);
  publish(CustomFieldUpdated, changeOf(field, changes));
  return toField(field, count);
});

async function convertValues(from: FieldRow, to: FieldRow, { values, sanitizer }: WriteContext): Promise<void> {
  const fitting: [string, CustomValue][] = [];
  const unfit: [string, CustomValue][] = [];
  for (const [id, value] of await values.ofField(from)) {
    const converted = convertValue(value, from, to, sanitizer);
    (converted === undefined ? unfit : fitting).push([id, converted ?? value]);
  }
  const [first] = unfit;
  if (first)
    throw conflict(
      `Stored values do not fit this change (${unfit.length}), such as "${excerpt(first[1])}" in the record ${first[0]}. Change or remove them first, in deleted records too.`,
      from.kind === to.kind ? 'choices' : 'kind',
    );
  if (from.kind !== to.kind) await values.replaceOfField(to, fitting);
}
