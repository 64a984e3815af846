import type { Command, Query, z } from 'shelfline/contracts';

/** What only the compiler needs to know of a resource. The messages have the names that they have in `defineResource`. */
export interface ResourceTypes {
  readonly shape?: z.ZodType;
  readonly list?: Query;
  readonly bySlug?: Query;
  readonly create?: Command;
  readonly update?: Command;
  readonly delete?: Command;
  readonly restore?: Command;
  /** The inputs of `list` that are query parameters of their own, and not filters. */
  readonly parameters?: string;
  /** What the resource's `meta` and `listMeta` give. */
  readonly meta?: object;
  readonly listMeta?: object;
  /** What domains attach: attributes as they are read and as they are written, filters, sort keys and facets. */
  readonly attributes?: object;
  readonly writes?: object;
  readonly filters?: object;
  readonly sorts?: Readonly<Record<string, true>>;
  readonly facets?: object;
}

/** With a `key`, the record holds the related ids. Without one it is a to-many that the server looks up. */
export interface RelationshipDescription {
  readonly type: string;
  readonly key?: string;
  /** Makes a looked-up relationship writable. */
  readonly inverseKey?: string;
  /** For an attached relationship that has a `write`. */
  readonly writable?: true;
  /** The attributes that the related records have, where that is not all of them. */
  readonly only?: readonly string[];
}

/** A resource, or what a domain adds to another's. */
export interface ResourceDescription {
  /** Written as `{} as { shape: typeof Review }`, so that a bundle imports no contract. */
  readonly types?: ResourceTypes;
  readonly relationships?: Readonly<Record<string, RelationshipDescription>>;
  /** Its list takes `page[after]`. */
  readonly cursor?: boolean;
  /** The filters that are `AnyOf`, which are sent once for each value. */
  readonly repeats?: readonly string[];
}

export type Descriptions = Readonly<Record<string, ResourceDescription>>;

export function mergeDescriptions(base: Descriptions, added: Descriptions): Descriptions {
  const merged = Object.entries(added).map(([type, description]) => [
    type,
    {
      ...base[type],
      ...description,
      relationships: { ...base[type]?.relationships, ...description.relationships },
      repeats: [...(base[type]?.repeats ?? []), ...(description.repeats ?? [])],
    },
  ]);
  return { ...base, ...Object.fromEntries(merged) };
}
