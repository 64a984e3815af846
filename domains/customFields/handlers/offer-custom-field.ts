import { problemWith } from 'shelfline';
import { CreateCustomField, OfferCustomField } from 'shelfline/contracts';
import { addField, clashOf, faultOf } from '../field.ts';
import { handle } from '../scope.ts';

export const offerCustomField = handle(OfferCustomField, async ({ type, member }, context) => {
  const { name: key, label, choices = [], ...rest } = member;
  const given = { ...rest, key, label: typeof label === 'string' ? label : label.en, choices };
  const definition = { owner: type, ...given };
  const problem =
    problemWith({ on: type, ...given }, CreateCustomField.input) ??
    (faultOf(definition) ?? (await clashOf(definition, context)))?.problems[0]?.message;
  if (problem) return problem;
  await addField(definition, context);
  return null;
});
