import type { Sanitizer } from 'shelfline';
import type {
  AttachedField,
  Category,
  FindProducts,
  ImportReport,
  Product,
  ResultOf,
  Seo,
  TableReport,
  TransferTable,
} from 'shelfline/contracts';
import type { Findings, Place } from './findings.ts';
import type { DecimalMark } from './reading/numbers.ts';
import type { ExportedRow } from './round-trip/exported-row.ts';

export type StoredProduct = ResultOf<typeof FindProducts>[number];
export type StoredVariant = StoredProduct['variants'][number];

/** A name, or for one of several siblings of one name, also its turn among them. */
export type CategoryLevel = string | { readonly name: string; readonly turn: number };
export type CategoryPath = readonly CategoryLevel[];

/** The cells that no field took, by header. They end up in the product's `properties`. */
export type Leftovers = ReadonlyMap<string, string>;

/** Names the property for a cell that is about one part of a product, such as a variant: `Cost per item [Red]`. */
export const propertyName = (header: string, part: string) => `${header} [${part}]`;

/** What a file offers for recognising a record. */
export interface Identity {
  /** The file's own name for the record: its ID, its handle, or its turn among rows that have neither. */
  readonly key: string;
  /** `id` needs the SKU or the name to agree, unless the shop is declared. `handle` matches outright. `content` has no key. */
  readonly keyKind: 'id' | 'handle' | 'none' | 'content';
  readonly sku?: string | undefined;
  /** Whether no other row of the file has this SKU. */
  readonly skuIsUnique?: boolean;
  readonly name?: string | undefined;
  readonly slug?: string | undefined;
  /** These two keep a row from taking by a weak sign the product that another row names by a surer one. */
  fileHasSlug?(slug: string): boolean;
  fileHasSkuElsewhere?(sku: string): boolean;
}

type Optional<Fields> = { readonly [Name in keyof Fields]?: Fields[Name] | undefined };

// In both kinds of fields, undefined means that the file does not say, and null that its cell is blank.

/** Without an `alt`, an image keeps the one that is stored for its URL. */
export interface ImageDraft {
  readonly url: string;
  readonly alt?: string | null;
}

export type VariantFields = Optional<
  Omit<StoredVariant, 'id' | 'createdAt' | 'updatedAt' | 'productId' | 'available' | 'image'> & {
    image: ImageDraft | null;
  }
>;

export type ProductFields = Optional<
  Pick<Product, 'name' | 'summary' | 'description' | 'status' | 'publishedAt' | 'listed' | 'brand' | 'tags'> & {
    images: readonly ImageDraft[];
    seo: Optional<Seo>;
  }
>;

/** The value of a field that another domain has attached. Null is a blank cell. */
export interface AttachedCell {
  readonly place: Place;
  readonly name: string;
  readonly standsFor?: AttachedField['standsFor'];
  readonly value: unknown;
}

export interface AttachedDraft {
  readonly product: readonly AttachedCell[];
  /** By row. */
  readonly variants: ReadonlyMap<number, readonly AttachedCell[]>;
}

/** A category that has a row of its own. */
export interface CategoryDraft {
  readonly exported?: ExportedRow | undefined;
  readonly attached?: readonly AttachedCell[];
  readonly place: Place;
  readonly path: CategoryPath;
  readonly position: number | undefined;
  readonly fields: Optional<
    Pick<Category, 'slug' | 'description' | 'icon'> & { image: ImageDraft | null; seo: Optional<Seo> }
  >;
}

export interface VariantDraft {
  /** Its row, and the SKU's column. */
  readonly place: Place;
  readonly identity?: Identity | undefined;
  readonly fields: VariantFields;
  readonly leftovers: Leftovers;
  /** For fields that are made from several columns, of which the file lacks some: their values given the stored ones. */
  given?(stored: StoredVariant, product: StoredProduct): VariantFields;
  leftoversGiven?(stored: StoredVariant): Leftovers;
  /** The stored variant that it is about, where the format can tell that by itself. */
  readonly storedId?: string;
}

/** `whole` is a product that is its own variant, `parent` one whose variants have rows of their own. */
export type Role = 'whole' | 'parent' | 'variant';

/** One product as a file describes it, whatever the format. Its values are valid. */
export interface ProductDraft {
  /** The cell to point at when the product can be neither found nor made. */
  readonly place: Place;
  /** `variant` when the file holds some variants of a product, but not the product's own row. */
  readonly role: Role;
  readonly identity: Identity;
  readonly fields: ProductFields;
  readonly categories?: readonly CategoryPath[] | undefined;
  readonly variants: readonly VariantDraft[];
  /** Whether their order becomes the product's, if they are all of its variants. */
  readonly ordersVariants?: boolean;
  /** Whether its images join the stored ones, because the file does not have them all. */
  readonly addsImages?: boolean;
  /** For a file that only updates: the error to report when the store lacks the product. */
  readonly whenAbsent?: string;
  readonly leftovers: Leftovers;
  readonly attached?: AttachedDraft | undefined;
  /** Those of its rows that have a fingerprint. */
  readonly exported?: readonly ExportedRow[] | undefined;
  /** Stands in for the stored properties, before the leftovers are added. */
  readonly properties?: Readonly<Record<string, string>> | undefined;
  /** The columns that can become properties, if not all can. */
  readonly leftoverHeaders?: ReadonlySet<string> | undefined;
  /** As for variants: the parts that depend on the stored product. */
  given?(stored: StoredProduct): Partial<ProductDraft>;
  /** For a row that does not state its role: reads it again in the role that the store knows it by. */
  readonly recast?: ((role: Role) => ProductDraft) | undefined;
}

/** What a format needs to know beside the file. */
export interface Reading {
  readonly findings: Findings;
  readonly currency: { readonly code: string; readonly decimals: number };
  readonly decimal?: DecimalMark | undefined;
  /** Whether a number with too many decimals is rounded, or refused. */
  readonly round?: boolean | undefined;
  readonly sanitizer: Sanitizer;
  /** The store's, in which a date without a zone is read. */
  readonly timeZone: string;
  /** As 2030-01-31. */
  readonly today: string;
  /** Told how many of the file's products have been through, and how many it has. */
  onProducts(done: number, total: number | null): void;
}

/** Hands a file's rows to the other domains that they belong to. */
export type OtherRows = (
  count: TableReport['count'],
  isHeld: (table: TransferTable, row: ExportedRow) => Promise<boolean>,
) => Promise<void>;

export interface OtherFile {
  readonly format: 'other';
  readonly table: string;
  readonly saveOtherRows: OtherRows;
}

export interface ProductFile {
  readonly format: Exclude<ImportReport['format'], 'categories' | 'wordpress' | 'other' | null>;
  readonly saveOtherRows?: OtherRows | undefined;
  /** It is known after the survey. */
  readonly hasOtherRows?: (() => boolean) | undefined;
  readonly headerRow: number;
  readonly headers: readonly string[];
  /** Reads the whole file once. */
  survey(): Promise<SurveyedFile>;
}

export interface SurveyedFile {
  /** Those that have rows of their own. */
  readonly categories: readonly CategoryDraft[];
  /** The number of products. */
  readonly total: number;
  /** Each call reads the file again, and gives the same batches. */
  batches(): AsyncGenerator<Batch>;
}

export interface Batch {
  /** The number of its products, with or without errors. */
  readonly size: number;
  /** Gives the products without errors, and reports the others. */
  drafts(): ProductDraft[];
}

export interface CategoryFile {
  readonly format: 'categories';
  batches(): AsyncIterable<CategoryPath[]>;
}
