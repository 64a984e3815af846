import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { ApiError, type Fault } from '../api/client.ts';
import { linkedIds, type Resource } from '../api/documents.ts';
import { isBlank, isObject } from '../fields/shapes.ts';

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

/** The value at a path such as `seo/title`. A key may itself be the start of the path, as a form's `custom/fabric` is. */
export function valueAt(holder: unknown, path: string): unknown {
  if (!isObject(holder)) return undefined;
  if (Object.hasOwn(holder, path)) return holder[path];
  const key = Object.keys(holder).find((start) => path.startsWith(`${start}/`));
  return key === undefined ? undefined : valueAt(holder[key], path.slice(key.length + 1));
}

function withValue(holder: unknown, [key = '', ...rest]: readonly string[], value: unknown): Values {
  const inner = rest.length > 0 ? withValue(valueAt(holder, key), rest, value) : value;
  return { ...(isObject(holder) && holder), [key]: inner };
}

export function valueIn(resource: Resource, { name, related }: FieldDescription): unknown {
  if (!related) return valueAt(resource.attributes, name);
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

/** For a request's `Idempotency-Key`. `crypto.randomUUID` is missing on plain http. */
export const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The request's body that writes `fields`. Without an id it makes a new record, and leaves out blank optional fields. */
export function documentOf(
  { type }: Pick<ResourceDescription, 'type'>,
  fields: readonly FieldDescription[],
  values: Values,
  id?: string,
) {
  let attributes: Values = {};
  const relationships: Values = {};
  for (const field of fields) {
    const { name, related } = field;
    const value = values[name];
    if (!id && !field.required && isBlank(value) && isBlank(field.default)) continue;
    if (related) {
      const linked = [value || []].flat().map((linkedId) => ({ type: related.type, id: linkedId }));
      relationships[name] = { data: related.toMany ? linked : (linked[0] ?? null) };
    } else attributes = withValue(attributes, name.split('/'), value);
  }
  return { data: { type, id, attributes, ...(!isBlank(relationships) && { relationships }) } };
}

/** The name of the field that an error points at or into. */
export function fieldAtFault({ source }: Fault, fields: readonly FieldDescription[]): string | undefined {
  const [, path] = /^\/data\/(?:attributes|relationships)\/(.+)/.exec(source?.pointer ?? '') ?? [];
  if (!path) return source?.parameter;
  const holder = fields.find(({ name }) => `${path}/`.startsWith(`${name}/`));
  // A fault of several members together, such as a sale's, is shown at the first of them.
  const member = path.includes('/') ? fields.find(({ name }) => name.startsWith(`${path}/`)) : undefined;
  return (holder ?? member)?.name ?? attributeOf(path);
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
