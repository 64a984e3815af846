import {
  type CustomFieldOwner,
  type CustomValue,
  Failure,
  type ParsedInputOf,
  type Problem,
  SetCategoryCustomValues,
  SetPostCustomValues,
  SetProductCustomValues,
  SetVariantCustomValues,
} from 'shelfline/contracts';
import { checkValue } from '../kinds.ts';
import { handle, type WriteContext } from '../scope.ts';

const setValuesOn =
  (owner: CustomFieldOwner) =>
  async (
    { id, value: given }: ParsedInputOf<typeof SetProductCustomValues>,
    { fields, values, sanitizer }: WriteContext,
  ) => {
    const defined = new Map((await fields.of(owner)).map((field) => [field.key, field]));
    const problems: Problem[] = [];
    const byField: [string, CustomValue | null][] = [];
    for (const [key, value] of Object.entries(given)) {
      const path = ['value', key];
      const field = defined.get(key);
      const checked = field
        ? checkValue(value, field)
        : { problem: `This type of record has no custom field "${key}"` };
      if ('problem' in checked) problems.push({ message: checked.problem, path });
      else if (field?.kind === 'html')
        byField.push([field.id, sanitizer.clean(String(checked.value ?? ''), ...path).trim() || null]);
      else if (field) byField.push([field.id, checked.value]);
    }
    if (problems.length > 0) throw new Failure('invalid', problems);
    await values.saveOfRecord(id, byField);
  };

export const setProductValues = handle(SetProductCustomValues, setValuesOn('products'));
export const setVariantValues = handle(SetVariantCustomValues, setValuesOn('variants'));
export const setCategoryValues = handle(SetCategoryCustomValues, setValuesOn('categories'));
export const setPostValues = handle(SetPostCustomValues, setValuesOn('posts'));
