import type {
  CardDescription,
  FieldDescription,
  Permission,
  ResourceDescription,
  Translated,
  Views,
  Widget,
} from 'shelfline/contracts';

/** How the admin shows a resource. Without one, it gets a list and a form from its contract alone. */
export interface Screen extends Views {
  readonly label?: { readonly one: Translated; readonly many: Translated };
  /** A name from `src/admin/shell/icons.tsx`. */
  readonly icon?: string;
  readonly section?: ResourceDescription['section'];
  /** Lower ones come first in the navigation. The default is 100. */
  readonly order?: number;
  /** Needed for the screens and their actions, where a message's own permission is only the first of its checks. */
  readonly permission?: Permission;
  readonly titleField?: string;
  readonly columns?: readonly string[];
  readonly aside?: readonly string[];
  /** Fields and filters to leave out. */
  readonly hidden?: readonly string[];
  /** Fields that the admin only shows, though the API takes them. With `true` it offers no write at all. */
  readonly readOnly?: true | readonly string[];
  /** What a new record's form starts with, where the contract has no default. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** What publishes a record, and when. Until that time it reads "Scheduled". */
  readonly schedule?: FieldDescription['schedule'];
  /** Filters whose value is a field of another resource's record. */
  readonly lookups?: Readonly<Record<string, { readonly type: string; readonly by: string }>>;
  /** Fields and filters that take one of a perspective's values other than its default, such as `{ locale: 'locale' }`. */
  readonly choices?: Readonly<Record<string, string>>;
  /** Fields and filters that suggest values: the path of a GET that takes `filter[search]` and has `ValuesInUse` as its `meta`. */
  readonly suggestions?: Readonly<Record<string, string>>;
  /** Gives each row Dismiss, which deletes it, and a link to a new record of `type`. Its fields in `values` start as the row's attributes. */
  readonly inbox?: {
    readonly label: Translated;
    readonly type: string;
    readonly values: Readonly<Record<string, string>>;
  };
  /** For fields whose contract names none, or another. */
  readonly widgets?: Readonly<Record<string, Widget>>;
  /** The labels of fields, filters and actions, and of a picklist's values as `field.value`. Common ones are known already. */
  readonly labels?: Readonly<Record<string, Translated>>;
  readonly hints?: Readonly<Record<string, Translated>>;
}

/** A file that a domain offers with a resource's list, its own or another's. */
export interface Download {
  readonly with: string;
  readonly label: Translated;
  /** The path of one of its routes, with any query. */
  readonly path: string;
  /** A perspective's parameter, which the route takes too. There is then a file for each value but the default. */
  readonly forEach?: string;
  /** The route takes the list's filters, and is given those that are set. */
  readonly filtered?: boolean;
}

/**
 * One of a domain's POST routes, offered with a resource's list as a dialog. Its form comes from the message's input, and is
 * sent as `data.attributes`, but for the route's `parameters`. An input with a flag `dryRun` or `preview` is previewed first.
 * The result's numbers and lists of objects are shown, from the reply's `meta` or `data.attributes`.
 */
export interface Tool extends Pick<Screen, 'labels' | 'hints' | 'widgets' | 'hidden' | 'defaults' | 'lookups'> {
  readonly with: string;
  readonly label: Translated;
  /** Says what it does, above the form. */
  readonly hint?: Translated;
  /** The route's path. */
  readonly path: string;
  /** Inputs that take one of the values of a perspective's parameter, such as `currency`. They start with the first on offer. */
  readonly choices?: Readonly<Record<string, string | { readonly parameter: string; readonly exceptDefault: boolean }>>;
  /**
   * It is offered on ticked rows, whose ids it takes as `ids`. If its input has `all` too, it is offered on all that
   * match, and is then sent `all: true` with the list's `filter[…]` parameters.
   */
  readonly takesSelection?: boolean;
  /** The path of a POST route that undoes it. Its `:id` is the `id` in the tool's result. */
  readonly undo?: string;
  /** The input `field` picks one of the resource's writable attached fields, and `value` gets that field's editor. */
  readonly setsAttached?: boolean;
}

/** A card on the home screen, for those who may list its resource. */
export interface Card extends Omit<CardDescription, 'label'> {
  readonly with: string;
  readonly label: Translated;
}

export interface Screens {
  /** By resource type. */
  readonly resources?: Readonly<Record<string, Screen>>;
  /** The labels of the fields that the domain attaches to other resources. */
  readonly attached?: Readonly<Record<string, Translated>>;
  readonly downloads?: readonly Download[];
  readonly tools?: readonly Tool[];
  readonly cards?: readonly Card[];
  /** The path at which a POST makes a preview link, and below which `/{type}/{id}` says where a record stands. */
  readonly previews?: string;
}

export function defineScreens(screens: Screens): Screens {
  return screens;
}
