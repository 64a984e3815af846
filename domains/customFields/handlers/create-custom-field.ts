import { CreateCustomField, invalid } from 'shelfline/contracts';
import { addField, clashOf, faultOf } from '../field.ts';
import { handle } from '../scope.ts';

/** `Care instructions` gives `care_instructions`. */
function keyFrom(label = ''): string | undefined {
  const words = label.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return CreateCustomField.input.shape.key.safeParse(words.join('_').slice(0, 64)).data;
}

export const createCustomField = handle(
  CreateCustomField,
  async ({ on, key: given, label, kind, choices, ...flags }, context) => {
    const key = given ?? keyFrom(label);
    if (!key) throw invalid('A field needs a key, or a label to make one from', 'key');
    const definition = {
      owner: on,
      key,
      label: label ?? key,
      kind: kind ?? (choices?.length ? 'choice' : 'text'),
      choices: [...new Set(choices)],
      ...flags,
    };
    const refusal = faultOf(definition) ?? (await clashOf(definition, context));
    if (refusal) throw refusal;
    return addField(definition, context);
  },
);
