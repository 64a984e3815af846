import type { AttachedField, Command, Problem, Query } from 'shelfline/contracts';
import type { z } from 'zod';

type QueryOf<Result> = Query & { readonly output: z.ZodType<Result> };

/** Takes `{ ids }`, and gives a value for each id. A missing one is null. */
type Load = QueryOf<Readonly<Record<string, unknown>>>;

/** An attribute that one domain adds to another's records. */
export interface AttachedAttribute {
  readonly load: Load;
  /** Documents hold it only for a reader whose perspective has this parameter, or who names it in `fields`. */
  readonly onlyWith?: string;
  /**
   * Takes `{ id, value }`, in the transaction of the owner's write. With `members`, the value holds only those to change,
   * and null clears one. It is also given the record's `type` if its input has that, and so is `load`.
   */
  readonly write?: Command;
  /** Describes its value, so that it can be filtered, searched, imported and exported. */
  readonly field?: Pick<AttachedField, 'kind' | 'choices'> &
    Partial<Pick<AttachedField, 'label' | 'filterable' | 'searchable'>>;
  /**
   * For an attribute that holds an object: takes `{ type }`, and describes each member under its key. While there are
   * none, the attribute is `{}`, and nothing is loaded.
   */
  readonly members?: QueryOf<readonly AttachedField[]>;
  /** False if no member ever is, so that lists do not offer the attribute as a filter or a sort. */
  readonly filterable?: false;
  /** Takes `{ type, member }`, and adds that member. It gives null, or the reason why it does not. Imports use it. */
  readonly defineMember?: Command & { readonly output: z.ZodType<string | null> };
}

/** The part of an attached relationship that the kernel reads. To a write, it is an attribute that holds a list of ids. */
export interface AttachedRelationship {
  readonly type: string;
  readonly load: Query;
  readonly write?: Command;
}

/** How many members of a relationship are loaded to page or to change it. */
export const maxMembers = 10_000;

/** The part of an attachment that the kernel reads. A query alone is a read-only attribute. */
export interface AttachedAttributes {
  /** The type that gains them, or a test that picks any number of resources. */
  readonly to: string | ((resource: Described) => boolean);
  readonly attributes?: Readonly<Record<string, Load | AttachedAttribute>>;
  readonly relationships?: Readonly<Record<string, AttachedRelationship>>;
}

/** What a domain is told of another's resource, to decide whether it has anything to add. */
export interface Described {
  readonly type: string;
  readonly shape: z.ZodObject;
  readonly translatable?: readonly string[];
}

/** The part of a resource that the kernel reads. */
export interface Owner extends Described {
  readonly byIds: Query;
  readonly bySlug?: Query;
  readonly list?: Query;
  readonly update?: Command;
  readonly relationships?: Readonly<
    Record<string, { readonly type: string; readonly key?: string; readonly byIds?: Query }>
  >;
  /** Takes `Revisions`. It moves the records' versions, and publishes the changes as their own. Writable attachments need it. */
  readonly revise?: Command;
}

export const attributeOf = (declared: Load | AttachedAttribute): AttachedAttribute =>
  'load' in declared ? declared : { load: declared };

export const isRanged = ({ kind }: Pick<AttachedField, 'kind'>): boolean => kind === 'number' || kind === 'date';

/** The value of a field, such as `custom.fabric`, among a record's attached attributes. */
export function valueOfField(
  attributes: Readonly<Record<string, unknown>> | undefined,
  { name }: Pick<AttachedField, 'name'>,
): unknown {
  let value: unknown = attributes;
  for (const key of name.split('.'))
    value = typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : null;
  return value ?? null;
}

/** Sets such a field. The objects on the way to it are replaced by copies, since others may hold them too. */
export function setField(
  attributes: Record<string, unknown>,
  { name }: Pick<AttachedField, 'name'>,
  value: unknown,
): void {
  const [key = '', ...rest] = name.split('.');
  const inner = rest.length > 0 ? { ...Object(Object.hasOwn(attributes, key) ? attributes[key] : null) } : undefined;
  if (inner) setField(inner, { name: rest.join('.') }, value);
  attributes[key] = inner ?? value;
}

/** Each record's attached attributes, by its id. */
export type AttachedValues = Map<string, Record<string, unknown>>;

/** What other domains have attached to a type of record. Everything is asked as the running caller. */
export interface Attachments {
  /** The described fields that the caller may see, and whether the caller may write each. */
  fields(
    type: string,
    isWanted?: (attribute: string) => boolean,
  ): Promise<readonly (AttachedField & { readonly writable: boolean })[]>;
  /** Whether the caller has the permission to load the attribute that holds this field. */
  canLoad(type: string, field: AttachedField): boolean;
  /** The attributes that are wanted, as far as the caller may see them. */
  load(type: string, ids: readonly string[], isWanted?: (attribute: string) => boolean): Promise<AttachedValues>;
  /**
   * Writes attributes inside a command, and gives the ids of the records that changed. Their versions move, and their
   * histories show it. A failure's path is the record's id, then the attribute. A relationship's value is its members' ids.
   */
  write(type: string, values: AttachedValues): Promise<string[]>;
  /** The first attribute that takes new members, if any does. `define` gives null, or the reason for a refusal. */
  extensible(
    type: string,
  ): { readonly name: string; define(member: AttachedField): Promise<string | null> } | undefined;
  /** For a write that is refused already: what is invalid in these values too. The transaction cannot commit afterwards. */
  problemsWith(type: string, values: AttachedValues): Promise<readonly Problem[]>;
}
