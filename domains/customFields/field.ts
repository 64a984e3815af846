import { creation, newRecord } from 'shelfline';
import {
  type Changes,
  type CustomField,
  CustomFieldCreated,
  conflict,
  type Failure,
  invalid,
  maxCustomFields,
  type RecordChange,
} from 'shelfline/contracts';
import type { FieldRow } from './entities.ts';
import type { WriteContext } from './scope.ts';

export type Definition = Omit<FieldRow, 'id' | 'createdAt' | 'updatedAt' | 'deletedAt'>;

export function toField({ owner, deletedAt: _, ...rest }: FieldRow, valuesCount: number | null): CustomField {
  return { ...rest, on: owner, valuesCount };
}

/** Only staff get the counts, since they include records that the public cannot see. */
export async function withCounts(
  rows: readonly FieldRow[],
  { values, actor }: Pick<WriteContext, 'values' | 'actor'>,
): Promise<CustomField[]> {
  const fields: CustomField[] = [];
  for (const row of rows) fields.push(toField(row, actor.role === null ? null : await values.count(row)));
  return fields;
}

/** The key goes by the name `fieldKey`, since the history takes a bare `key` for a secret and hides it. */
export function changeOf({ id, label }: FieldRow, { owner, key, ...rest }: Changes): RecordChange {
  const changes = { ...(owner && { on: owner }), ...(key && { fieldKey: key }), ...rest };
  return { id, type: 'customFields', label, changes };
}

/** What is wrong with a definition by itself. */
export function faultOf({ kind, choices, filterable }: Definition): Failure | undefined {
  if (kind === 'choice' && choices.length === 0)
    return invalid('A choice needs at least one value to choose', 'choices');
  if (kind !== 'choice' && kind !== 'list' && choices.length > 0)
    return invalid('Only a choice or a list can have choices', 'choices');
  if (kind === 'html' && filterable)
    return invalid('Formatted text can be searchable, but not filterable', 'filterable');
  return undefined;
}

/** What keeps a field from taking its key. Case does not tell keys apart, since it does not in a file's headers. */
export async function clashOf(
  { id, owner, key }: Definition & { readonly id?: string },
  { fields, values }: WriteContext,
  { isRestored = false } = {},
): Promise<Failure | undefined> {
  const isNamesake = (other: FieldRow) => other.id !== id && other.key.toLowerCase() === key.toLowerCase();
  const others = (await fields.of(owner)).filter((other) => other.id !== id);
  if (others.some(isNamesake)) return conflict(`Another field of this type of record has the key "${key}"`, 'key');
  if (others.length >= maxCustomFields)
    return conflict(`A type of record can have at most ${maxCustomFields} custom fields. Delete one first.`);
  for (const deleted of isRestored ? [] : (await fields.deletedOf(owner)).filter(isNamesake)) {
    const count = await values.count(deleted);
    if (count > 0)
      return conflict(
        `The deleted field ${deleted.id} has the key "${key}" and still holds values (${count}). Restore it, and change its key if you need this one.`,
        'key',
      );
  }
  return undefined;
}

export async function addField(definition: Definition, { fields, publish, now }: WriteContext): Promise<CustomField> {
  const field = { ...newRecord(now()), ...definition };
  await fields.add(field);
  publish(CustomFieldCreated, changeOf(field, creation(definition)));
  return toField(field, 0);
}
