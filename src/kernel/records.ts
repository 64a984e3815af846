import type { z } from 'zod';

export type Attributes = Record<string, unknown>;
export type AnyRecord = Attributes & { readonly id: string };

export interface RecordPage {
  readonly items: readonly AnyRecord[];
  /** The next page's `after`, or null at the end. */
  readonly next: string | null;
}

export interface ScanOptions {
  readonly after?: string;
  readonly deleted?: boolean;
  /** The order of live records, in the keys of the resource's list. By default it is that list's own. */
  readonly sort?: readonly string[];
}

/** Any resource's records, by their type. Everything is asked through the resource's own messages, as the running caller. */
export interface Records {
  /** The shape of each enabled resource. */
  readonly shapes: ReadonlyMap<string, z.ZodObject>;
  /** The fields that a resource declares `translatable`. */
  translatable(type: string): readonly string[];
  byIds(type: string, ids: readonly string[]): Promise<AnyRecord[]>;
  /** Undefined if no record has or had the slug, or if the resource has no `bySlug`. */
  bySlug(type: string, slug: string): Promise<AnyRecord | undefined>;
  /** Those of these records that are deleted, and can be restored. */
  deletedByIds(type: string, ids: readonly string[]): Promise<AnyRecord[]>;
  /** A page of the live records, or of the deleted ones. A record that does not change meanwhile is on exactly one page. */
  scan(type: string, options?: ScanOptions): Promise<RecordPage>;
  /** Whether a reader without credentials can open the record, or with `preview` one who has a token for it. */
  isPublic(type: string, id: string, options?: { readonly preview?: boolean }): Promise<boolean>;
  /** The ids in each writable relationship that other domains have attached to a record. */
  attachedIds(type: string, id: string): Promise<Record<string, string[]>>;
  /** If this field holds a relationship, those of the ids that lead to no record. */
  danglingIds(type: string, field: string, ids: readonly string[]): Promise<string[]>;
  /** Whether the caller has the permission to list the type. */
  canList(type: string): boolean;
  /** Whether the resource's `update` takes this attribute. */
  isWritable(type: string, attribute: string): boolean;
  update(type: string, id: string, attributes: Attributes): Promise<void>;
  /** Puts records through the lenses, in place. Without an origin, that is the shop's public URL if it has one. */
  present(type: string, records: readonly Attributes[], origin?: string): Promise<void>;
}
