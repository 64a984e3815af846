// Turns JSON:API documents into plain records, and back.
import type { Descriptions } from './description.ts';
import type { Identifier, Reference } from './record-types.ts';

export type Members = Record<string, unknown>;
export type PlainRecord = Members & Identifier & { $meta: Members };

export interface ResourceObject extends Identifier {
  attributes?: Members;
  relationships?: Record<string, { data?: Identifier | Identifier[] | null; meta?: Members }>;
  meta?: Members;
}

export interface Document<Data = ResourceObject | ResourceObject[]> {
  data: Data;
  included?: ResourceObject[];
  links?: { next?: string | null };
  meta?: Members;
}

export const documentOf = <Body = Document>(response: Response) => response.json() as Promise<Body>;

/** An include is null also where the related record is deleted or hidden, so writing that null back could cut a link. */
const includedAsNull = ({ $meta }: { $meta?: Members }) =>
  Array.isArray($meta?.includedAsNull) ? $meta.includedAsNull : [];

/** Related records are nested only along the included paths, so the result has no cycle and can be serialised. */
export function readRecords(all: Descriptions, document: Document, include: readonly string[] = []): PlainRecord[] {
  const primary = [document.data].flat();
  const keyOf = ({ type, id }: Identifier) => `${type}/${id}`;
  const resources = new Map([...primary, ...(document.included ?? [])].map((each) => [keyOf(each), each]));
  const made = new Map<string, PlainRecord>();

  function read(identifier: Identifier, paths: readonly string[]): PlainRecord {
    const key = `${keyOf(identifier)} ${paths}`;
    const record = made.get(key) ?? flatten(resources.get(keyOf(identifier)) ?? identifier, paths);
    made.set(key, record);
    return record;
  }

  function flatten({ type, id, attributes, relationships = {}, meta }: ResourceObject, paths: readonly string[]) {
    const record: PlainRecord = { type, id, ...attributes, $meta: { ...meta } };
    for (const [name, { data, meta: totals }] of Object.entries(relationships)) {
      if (data === undefined) continue;
      const below = paths.flatMap((path) => (path.startsWith(`${name}.`) ? path.slice(name.length + 1) : []));
      if (below.length > 0 || paths.includes(name)) {
        record[name] = Array.isArray(data) ? data.map((each) => read(each, below)) : data && read(data, below);
        if (data === null) record.$meta.includedAsNull = [...includedAsNull(record), name];
        if (totals) record.$meta.included = { ...(record.$meta.included as Members), [name]: totals };
      } else if (all[type]?.relationships?.[name]?.key) {
        record[name] = data;
      }
    }
    return record;
  }

  return primary.map((resource) => read(resource, include));
}

export type Fields = Readonly<Record<string, readonly string[] | undefined>>;

/** A fieldset that lacks an included relationship would leave no way to its records, so it gains that name. */
export function fieldsWithIncluded(
  all: Descriptions,
  type: string,
  fields: Fields,
  include: readonly string[],
): Fields {
  const widened = { ...fields };
  for (const path of include) {
    let owner = type;
    for (const name of path.split('.')) {
      const named = widened[owner];
      if (named && !named.includes(name)) widened[owner] = [...named, name];
      owner = all[owner]?.relationships?.[name]?.type ?? '';
    }
  }
  return widened;
}

export function identifierOf(type: string | undefined, reference: Reference): object {
  if (typeof reference === 'string') return { type, id: reference };
  return 'lid' in reference ? { type, lid: reference.lid } : { type: reference.type ?? type, id: reference.id };
}

/** A record's resource object, without an id. Read-only relationships are left out, since a record that was read has them. */
export function writeRecord(all: Descriptions, type: string, record: object): object {
  const attributes: Members = {};
  const relationships: Members = {};
  for (const [name, value] of Object.entries(record)) {
    if (value === undefined || ['type', 'id', '$meta'].includes(name)) continue;
    if (value === null && includedAsNull(record).includes(name)) continue;
    const relationship = all[type]?.relationships?.[name];
    if (!relationship) attributes[name] = value;
    else if (relationship.key || relationship.inverseKey || relationship.writable) {
      const identify = (reference: Reference) => identifierOf(relationship.type, reference);
      relationships[name] = {
        data: Array.isArray(value) ? value.map(identify) : value === null ? null : identify(value),
      };
    }
  }
  // A record with only some fields has its mark here alone, and by that the server refuses to store a translation.
  const perspective = (record as { $meta?: Members }).$meta?.perspective;
  return { type, attributes, relationships, ...(perspective !== undefined && { meta: { perspective } }) };
}
