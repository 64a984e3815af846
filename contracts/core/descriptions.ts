import type { EnumOption } from './enums.ts';

// What `GET /api/v1/resources` says of each resource, for one caller and in their language. The admin is drawn from it.

export type Widget =
  | 'string'
  | 'password'
  | 'textarea'
  | 'html'
  | 'number'
  | 'money'
  | 'checkbox'
  | 'date'
  | 'picklist'
  | 'related'
  | 'tags'
  | 'images'
  /** One `{ url, alt }`, or null. */
  | 'image'
  /** `{ x, y }` on a library's picture, in fractions of its sides. */
  | 'focalPoint'
  /** `{ price, startsAt, endsAt }`, or null. */
  | 'sale'
  /** `{ title, description }`, for search engines. */
  | 'seo'
  /** A list of objects, shown as rows and edited as JSON. */
  | 'table'
  /** An object of texts, such as a variant's options. */
  | 'pairs'
  /** Anything else. */
  | 'json';

/** An attribute, a relationship or a filter. */
export interface FieldDescription {
  /** A member of an attribute follows a slash, as in `custom/fabric`. So does the end of a filter's range. */
  readonly name: string;
  readonly label: string;
  readonly hint?: string | undefined;
  readonly widget: Widget;
  /** Whether null is a value that can be sent. */
  readonly nullable: boolean;
  /** Whether a new record needs it. */
  readonly required: boolean;
  /** False for one that is only ever sent, such as a password. */
  readonly readable: boolean;
  /** Whether this caller may send it with a new record, and with a change. */
  readonly creatable: boolean;
  readonly editable: boolean;
  readonly default?: unknown;
  readonly maxLength?: number | undefined;
  readonly integer?: boolean | undefined;
  /** For money in a known currency. */
  readonly decimals?: number | undefined;
  /** The language of its text, for a translation and for the field that is translated. */
  readonly lang?: string | undefined;
  /** It holds what another field, or a member such as `seo/title`, reads as when a perspective's parameter has this value. */
  readonly standsFor?: { readonly field: string; readonly parameter: string; readonly value: string } | undefined;
  /** For a date that may also be a day without a time. */
  readonly takesDay?: boolean | undefined;
  /** On both of the fields that it names. */
  readonly schedule?: Schedule | undefined;
  /** For a picklist, and for tags that can only be these. */
  readonly options?: readonly EnumOption[] | undefined;
  /** For a text, tags, or the names of pairs: a GET below the API's root that takes `filter[search]` and gives `meta.values`. */
  readonly suggestions?: string | undefined;
  /** For a table. */
  readonly columns?: readonly FieldDescription[] | undefined;
  /** For a relationship, or a filter whose value is the field `by` of such a record. */
  readonly related?: RelatedDescription | undefined;
}

/** A record is public while its `field` has this `value`, from the instant in its field `time` on. */
interface Schedule {
  readonly field: string;
  readonly value: string | boolean;
  readonly time: string;
}

export interface RelatedDescription {
  readonly type: string;
  readonly toMany: boolean;
  readonly by: string;
  /** Set where the other side holds the link: its list's filter for this record, and our field that gives the value. */
  readonly filter?: readonly [filter: string, field: string] | undefined;
  /** The other side's relationship that points back. */
  readonly inverse?: string | undefined;
}

/** The richer views that a resource has opted into. Each names the fields that it works with. */
export interface Views {
  /** `collection` gives the roots with nested `children`. */
  readonly tree?: {
    readonly collection: string;
    readonly parent: string;
    readonly position: string;
    readonly count?: string;
  };
  /** To-many relationships whose records are edited in place. */
  readonly childRows?: readonly string[];
  /** How its records behave as another resource's child rows. */
  readonly grid?: {
    /** An object of texts that tells rows apart. Rows are made from its values, and no two may have the same. */
    readonly options?: string;
    /** A row's place among its parent's, from 0. Writing it moves the row, and the others make room. */
    readonly position?: string;
    /** Fields of the parent that edit a column of its only row. One that has a column's own name needs no entry. */
    readonly shortcuts?: Readonly<Record<string, string>>;
  };
  /** A picklist that can be set on many records at once, where no tool takes a selection. */
  readonly bulk?: string;
  /**
   * Its list edits the number `field` in place. The differences are posted to `path`, as one record of `type` with a
   * `reference` that takes effect once, a `reason`, and `lines` that each have a `delta` and a record's id under `key`.
   */
  readonly adjust?: {
    readonly field: string;
    readonly type: string;
    /** A description has it only for a caller who may post there. */
    readonly path?: string | undefined;
    readonly key: string;
    /** The relationship whose page a record's title leads to. */
    readonly opens?: string;
    /** Relationships, each with the attribute that may hold a row's picture. The first picture is shown. */
    readonly pictures?: Readonly<Record<string, string>>;
  };
  /** Its records are made by posting a file, and have the shape of an import. */
  readonly upload?: boolean;
  /**
   * It is the picture library. Its records are made by posting a file, and have `url`, `alt`, `width`, `height`, `srcset`
   * and `placeholder`. Its list takes the filter `hash`, which is the SHA-256 in a record's `url` and its `hash`.
   */
  readonly library?: {
    /** A GET of `{path}/{id}/{usages}` gives the records that use a picture. */
    readonly usages?: string;
  };
  /** Its records are changes to other records, and have the shape of an audit entry. `filter` takes such a record's id. */
  readonly history?: {
    readonly filter: string;
    /** A POST to `{path}/{id}/{revert}` puts the record back as that change left it. */
    readonly revert?: string;
  };
  /** The fields that the signed-in user edits on their own record. */
  readonly profile?: readonly string[];
  /** An attribute that is in a response once, and must be shown then. */
  readonly secret?: string;
}

/** A POST that is offered with a list, as a dialog. */
export interface ToolDescription {
  /** Below the API's root. */
  readonly path: string;
  readonly label: string;
  readonly hint?: string | undefined;
  readonly fields: readonly FieldDescription[];
  /** The input that makes it report what it would do, and change nothing. */
  readonly previewFlag?: string | undefined;
  /** The inputs that go in the query. The others go in `data.attributes`. */
  readonly parameters: readonly string[];
  /** The counts and tables in the reply's `meta` or `data.attributes`. */
  readonly results: readonly FieldDescription[];
  /** Set where it works on ticked rows, as `ids`. With `matching` it also takes `all`, and the list's filters. */
  readonly selection?: 'ticked' | 'matching' | undefined;
  /** A POST that undoes it, and what that reports. The path's `:id` is the `id` in the tool's result. */
  readonly undo?: Pick<ToolDescription, 'path' | 'results'> | undefined;
  /** What the input `value` is, for each choice of the input `field`. */
  readonly valueFields?: Readonly<Record<string, FieldDescription>> | undefined;
}

/** A part of the home screen: how many records pass some filters, the first few, and a link to that list. */
export interface CardDescription {
  readonly label: string;
  /** By their names in the list's address. */
  readonly filters: Readonly<Record<string, string | number | boolean>>;
  readonly sort?: string | undefined;
  /** An attribute to show beside each record's title. */
  readonly detail?: string | undefined;
}

export interface ResourceDescription {
  readonly type: string;
  /** Below the API's root, such as `/api-keys`. */
  readonly path: string;
  readonly label: { readonly one: string; readonly many: string };
  readonly icon: string;
  /** Where it stands in the navigation, if anywhere. */
  readonly section: 'content' | 'system' | 'none';
  /** `listDeleted` is the trash. */
  readonly can: Readonly<Record<'list' | 'create' | 'update' | 'delete' | 'restore' | 'listDeleted', boolean>>;
  /** The attribute that names a record. */
  readonly titleField: string;
  readonly fields: readonly FieldDescription[];
  /** The fields of a list, and those that stand in a form's side column. */
  readonly columns: readonly string[];
  readonly aside: readonly string[];
  readonly searchable: boolean;
  readonly filters: readonly FieldDescription[];
  readonly sorts: readonly string[];
  /** Each is a POST to `{path}/{id}/{name}`. */
  readonly actions: readonly { readonly name: string; readonly label: string }[];
  /** Files to offer with the list. `path` is below the API's root. */
  readonly downloads: readonly { readonly path: string; readonly label: string; readonly filtered?: boolean }[];
  readonly tools: readonly ToolDescription[];
  readonly cards: readonly CardDescription[];
  /** Where its records' preview links are made, below the API's root. */
  readonly previews?: string | undefined;
  /** Its rows are dealt with in the list: dismissed, or made into a record of `type`, whose `values` name the row's attributes. */
  readonly inbox?:
    | { readonly label: string; readonly type: string; readonly values: Readonly<Record<string, string>> }
    | undefined;
  readonly views: Views;
}
