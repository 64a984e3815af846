import type { Command, InputOf, Locale, Message, Page, Query, ResultOf } from 'shelfline/contracts';
import type { z } from 'zod';
import type { AttachedAttributes } from '../../kernel/attribute.ts';
import type { Translate } from '../locales/phrasebook.ts';

/** What the adapter needs of any record. */
export interface ResourceRecord {
  readonly id: string;
  readonly updatedAt?: string;
}

type QueryOf<Result> = Query & { readonly output: z.ZodType<Result> };
type CommandOf<Result> = Command & { readonly output: z.ZodType<Result> };

export type Send = <M extends Message>(message: M, input: InputOf<M>) => Promise<ResultOf<M>>;

/** The record holds the related id, or a list of them. It is writable if the resource's commands take that key. */
export interface HeldRelationship<R = ResourceRecord> {
  readonly type: string;
  readonly key: keyof R & string;
  /** Loads the related records from `{ ids }`, in place of the other resource's `byIds`. */
  readonly byIds?: QueryOf<readonly ResourceRecord[]>;
}

/** A to-many relationship that is looked up. */
export interface LoadedRelationship {
  readonly type: string;
  /** Takes `{ ids, limit }`, and gives a page for each id. It serves includes. */
  readonly load: QueryOf<Readonly<Record<string, Page<ResourceRecord>>>>;
  /** For the related link: the other list's filter, and the field of this record that is its value. Without one, the link pages `load`. */
  readonly filter?: readonly [filter: string, field: string];
  /** Makes an attached relationship writable and ordered. It takes `{ id, value }`, where the value is all the members' ids. */
  readonly write?: Command;
  /** Makes it writable, through this key of the other resource's `update`. */
  readonly inverseKey?: string;
  /** With `inverseKey`, gives its members an order. It takes `{ id, ids }`, and makes those the first members, in one step. */
  readonly arrange?: Command;
  /** With `inverseKey`, takes `ids` and that key, and gives them all that owner in one step. */
  readonly move?: Command;
}

/**
 * Maps a JSON:API type to a domain's messages. Attributes, filters and sort keys come from the contracts,
 * and each route exists if its message is given.
 */
export interface Resource<R extends ResourceRecord = ResourceRecord> {
  /** Plural, in camelCase. The path is the same in kebab-case. */
  readonly type: string;
  readonly shape: z.ZodObject & z.ZodType<R>;
  /** The attributes that hold text for readers, which staff may give in other languages. It needs `revise`. */
  readonly translatable?: readonly string[];
  readonly list?: QueryOf<Page<R>>;
  readonly byIds: QueryOf<readonly R[]>;
  readonly bySlug?: QueryOf<R>;
  readonly create?: CommandOf<R>;
  /** A field of `create`'s result that is true when the record was there already. The answer is then 200, not 201. */
  readonly repeatFlag?: string;
  readonly update?: CommandOf<R>;
  /** Takes `Revisions`. With it, other domains can attach writable attributes and relationships. */
  readonly revise?: Command;
  readonly delete?: Command;
  readonly restore?: CommandOf<R>;
  /**
   * Speeds up batches. It takes `{ writes: [{ action, input }] }`, where `action` is `create`, `update` or `delete`,
   * does what those commands would do in turn, and gives a record for each. No record is listed twice.
   */
  readonly bulk?: CommandOf<readonly R[]>;
  /** `PATCH /{type}/{id}/{name}`, with an ordinary resource document. */
  readonly patches?: Readonly<Record<string, CommandOf<R>>>;
  /** `GET /{type}/{name}`: further collections, not paged. Their records may have more attributes. */
  readonly collections?: Readonly<Record<string, QueryOf<readonly R[]>>>;
  /** The inputs of list queries that are query parameters of their own, such as `maxDepth`, and not filters. */
  readonly parameters?: readonly string[];
  readonly relationships?: Readonly<
    Record<string, HeldRelationship<R> | (LoadedRelationship & { readonly write?: never })>
  >;
  /** For a record that stores messages: gives it with those in the reader's language. */
  translate?(record: R, translate: Translate): R;
  meta?(record: R, locale: Locale): object;
  listMeta?(send: Send, locale: Locale): Promise<object>;
  /** What `meta` and `listMeta` give, for OpenAPI. */
  readonly metaShape?: z.ZodObject;
  readonly listMetaShape?: z.ZodObject;
}

export function defineResource<R extends ResourceRecord>(resource: Resource<R>): Resource {
  return resource as unknown as Resource;
}

/** Fields that one domain adds to another's resource. They vanish with either domain. */
export interface Attachment extends AttachedAttributes {
  readonly relationships?: Readonly<Record<string, Omit<LoadedRelationship, 'inverseKey' | 'arrange' | 'move'>>>;
}

export function attach(to: Attachment['to'], fields: Omit<Attachment, 'to'>): Attachment {
  return { to, ...fields };
}
