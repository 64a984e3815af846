import { z } from 'zod';
import { Changes } from './changes.ts';
import { locales } from './enums.ts';
import { AnyOf, Id } from './fields.ts';

export const fieldKinds = ['text', 'number', 'boolean', 'date', 'choice', 'list', 'html', 'money'] as const;

/** One value that a domain has attached to another's records, described so that lists, files and the admin can handle it. */
export const AttachedField = z.object({
  /** The attribute's name, or the path to a member of an attribute that holds an object: `custom.fabric`, `prices.EUR.price`. */
  name: z.string(),
  label: z.union([z.string(), z.record(z.enum(locales), z.string())]),
  /** A `date` is a day or an instant in ISO 8601, a `list` is an array of texts, and `money` is a decimal string. */
  kind: z.enum(fieldKinds),
  choices: z.array(z.string()).optional(),
  /** Lists can be filtered and sorted by it, and count it as a facet. */
  filterable: z.boolean(),
  searchable: z.boolean(),
  /** Otherwise only staff see it, filter by it and find records by it. */
  public: z.boolean(),
  /** It holds what another field, such as `seo.title`, reads as when a perspective's parameter has this value. */
  standsFor: z.object({ field: z.string(), parameter: z.string(), value: z.string() }).optional(),
});
export type AttachedField = z.output<typeof AttachedField>;

/** Among a list query's sorts and facets, an attached field's name follows an @. Over HTTP it stands alone. */
export const AttachedName = z.templateLiteral(['@', z.string().max(255)]);

const Bound = z.union([z.string().max(100), z.number()]);

/** For a number or a date. It has both ends in it. */
export const AttachedRange = z.strictObject({ min: Bound, max: Bound }).partial();

/** A list's filters on attached fields, by their names. */
export const AttachedFilters = z.record(z.string().max(255), z.union([AnyOf, z.number(), z.boolean(), AttachedRange]));
export type AttachedFilters = z.output<typeof AttachedFilters>;

/** The facet of an attached field: the range of a number or a date, or else the commonest values. */
export const AttachedFacet = z.union([
  z.array(z.object({ value: z.union([z.string(), z.boolean()]), count: z.int() })),
  z.object({ min: Bound.nullable(), max: Bound.nullable() }),
]);
export type AttachedFacet = z.output<typeof AttachedFacet>;

/** The input of a resource's `revise` command: for each record, how the fields that are attached to it have changed. */
export const Revisions = z.strictObject({ changes: z.record(Id, Changes) });
export type Revisions = z.output<typeof Revisions>;
