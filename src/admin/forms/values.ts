import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { ApiError, type Fault } from '../api/client.ts';
import { linkedIds, type Resource } from '../api/documents.ts';
import { isBlank } from '../fields/shapes.ts';

/** By field name, as the API has them. A relationship is an id, a list of ids, or null. */
export type Values = Record<string, unknown>;

function blankOf({ widget, nullable, related }: FieldDescription): unknown {
  if (related) return related.toMany ? [] : null;
  if (widget === 'checkbox') return false;
  if (widget === 'tags' || widget === 'images') return [];
  if (widget === 'pairs') return {};
  return nullable ? null : '';
}

/** The attribute that holds a field, which differs from its name for a member such as `custom/fabric`. */
export const attributeOf = (name: string) => name.replace(/\/.*/, '');

const membersOf = (value: unknown) => new Map<string, unknown>(Object.entries(value ?? {}));

export function valueIn(resource: Resource, { name, related }: FieldDescription): unknown {
  const [attribute = name, member] = name.split('/');
  if (!related) return member ? membersOf(resource.attributes[attribute]).get(member) : resource.attributes[name];
  const ids = linkedIds(resource, name);
  return related.toMany ? ids : (ids[0] ?? null);
}

/** The currency of a record's amounts, where it names one. */
export const currencyOf = ({ attributes: { currency } }: Resource) =>
  typeof currency === 'string' && /^[A-Z]{3}$/.test(currency) ? currency : undefined;

/** A record's values, or without one those that a new record starts with. */
export function valuesOf(fields: readonly FieldDescription[], resource?: Resource): Values {
  return Object.fromEntries(
    fields.map((field) => [field.name, (resource ? valueIn(resource, field) : field.default) ?? blankOf(field)]),
  );
}

export const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** The request's body that writes `fields`. Without an id it makes a new record, and leaves out blank optional fields. */
export function documentOf(
  { type }: ResourceDescription,
  fields: readonly FieldDescription[],
  values: Values,
  id?: string,
) {
  const attributes: Values = {};
  const relationships: Values = {};
  for (const field of fields) {
    const { name, related } = field;
    const value = values[name];
    const [attribute = name, member] = name.split('/');
    if (!id && !field.required && isBlank(value) && isBlank(field.default)) continue;
    if (related) {
      const linked = [value || []].flat().map((linkedId) => ({ type: related.type, id: linkedId }));
      relationships[name] = { data: related.toMany ? linked : (linked[0] ?? null) };
    } else if (member) attributes[attribute] = Object.fromEntries(membersOf(attributes[attribute]).set(member, value));
    else attributes[name] = value;
  }
  return { data: { type, id, attributes, ...(!isBlank(relationships) && { relationships }) } };
}

/** The name of the field that an error points at or into. */
export function fieldAtFault({ source }: Fault, fields: readonly FieldDescription[]): string | undefined {
  const [, name, member] = /^\/data\/(?:attributes|relationships)\/([^/]+)(\/[^/]+)?/.exec(source?.pointer ?? '') ?? [];
  return fields.find((field) => field.name === `${name}${member}`)?.name ?? name;
}

/** What the server said of each field. */
export function faultsByField(error: unknown, fields: readonly FieldDescription[]): Record<string, string> {
  const faults: Record<string, string> = {};
  for (const fault of error instanceof ApiError ? error.faults : []) {
    const name = fieldAtFault(fault, fields);
    if (name) faults[name] ??= fault.detail;
  }
  return faults;
}

/** A field's value from a URL's query. */
export function fromText({ widget, options, related }: FieldDescription, text: string): unknown {
  if (widget === 'checkbox') return text === 'true';
  if (widget === 'tags' || related?.toMany) return text.split(',');
  if (widget === 'number' && String(Number(text)) === text) return Number(text);
  return options?.find(({ value }) => String(value) === text)?.value ?? text;
}
