import type { FieldDescription } from 'shelfline/contracts';
import { useDescriptions } from '../api/queries.ts';

const spelledOut = (name: string) =>
  name.charAt(0).toUpperCase() +
  name
    .slice(1)
    .replace(/[A-Z]|\d+/g, ' $&')
    .toLowerCase();

/** A change names a relationship by its key: `parentId`, or `categoryIds` for `categories`. It names a member with dots. */
export function fieldFor(key: string, fields: readonly FieldDescription[] = []) {
  const names = [
    key.replaceAll('.', '/'),
    key.replace(/Id$/, ''),
    key.replace(/Ids$/, 's'),
    key.replace(/yIds$/, 'ies'),
  ];
  return fields.find(({ name }) => names.includes(name));
}

/** Labels a field that is known by its name alone, as the shop's own resources label their fields of that name. */
export function useLabels(): (name: string) => string {
  const known = useDescriptions().flatMap(({ section, fields, filters }) =>
    section === 'system' ? [] : [...fields, ...filters],
  );
  return (name) => (known.find((field) => field.name === name) ?? fieldFor(name, known))?.label ?? spelledOut(name);
}
