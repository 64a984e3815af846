import { z } from 'zod';
import { command, line, permission } from './core/index.ts';

/** A file's bytes. An import reads them several times, so each `open` starts again from the first byte. */
export interface ByteSource {
  open(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** In bytes, where it is known. It lets a file above the limit be refused unread. */
  readonly size?: number;
}

const ByteSource = z.custom<ByteSource>(
  (value) => typeof value === 'object' && value !== null && 'open' in value && typeof value.open === 'function',
  'Must be an object whose open() gives the bytes of the file',
);

export const ImportFinding = z.object({
  /** As a spreadsheet numbers it, from 1, or the line of an XML file. Null when the finding is about the whole file. */
  row: z.int().nullable(),
  /** The header, as the file spells it, or the name of an XML element. */
  column: z.string().nullable(),
  message: z.string(),
});
export type ImportFinding = z.output<typeof ImportFinding>;

const Counts = z.object({ created: z.int(), updated: z.int(), unchanged: z.int() });

/** A stored record that the import changes. Values are written as text, and long ones are cut to where they differ. */
const ChangedRecord = z.object({
  type: z.string(),
  label: z.string(),
  fields: z.array(z.object({ field: z.string(), from: z.string().nullable(), to: z.string().nullable() })),
});

export const ImportReport = z.object({
  /** Null when the format was not recognised. It is `other` for another domain's table, which `table` names. */
  format: z.enum(['woocommerce', 'shopify', 'table', 'categories', 'wordpress', 'other']).nullable(),
  table: z.string().optional(),
  /** A refused import writes nothing, and its counts are 0. */
  refused: z.boolean(),
  /** Present when an error stopped the import part-way, which `skipInvalid` does not get past. */
  stopped: z.literal(true).optional(),
  products: Counts,
  variants: Counts,
  categories: Counts,
  /** Present for a WordPress export. */
  posts: Counts.optional(),
  /** What a WordPress export holds and is not imported. `trashed` counts posts in the trash, and those never saved. */
  leftOut: z
    .object({
      pages: z.int(),
      comments: z.int(),
      menuItems: z.int(),
      products: z.int(),
      trashed: z.int(),
      other: z.int(),
    })
    .optional(),
  /** The rows that other domains took, such as phrases. Present when the file has some. */
  rows: Counts.optional(),
  /** Present when stored records change: the first of them, and how many more there are. New ones are only counted. */
  changes: z.object({ records: z.array(ChangedRecord), omitted: z.int() }).optional(),
  /** Present when `keepNewer` left out rows that were edited both in the file and in the store. */
  conflicts: z.array(ImportFinding).optional(),
  errors: z.array(ImportFinding),
  warnings: z.array(ImportFinding),
  /** The headers that match no field, as the file spells them. Their cells go to properties. */
  unknownColumns: z.array(z.string()),
  /** What `map` can give a column: the format's fields, or every format's when none was recognised. */
  fields: z.array(z.string()),
});
export type ImportReport = z.output<typeof ImportReport>;

export const ImportProgress = z.object({
  /** The whole file is read before anything is saved. An import that has nothing to write may end while `reading`. */
  stage: z.enum(['reading', 'saving']),
  /** Products, posts, or the lines of a category list. */
  done: z.int(),
  /** Null while it is not known. */
  total: z.int().nullable(),
});
export type ImportProgress = z.output<typeof ImportProgress>;

/** Imports a shop's or a blog's export, or a category list, all or nothing. What is wrong with the file is in the report. */
export const ImportFile = command('transfer.importFile', {
  permission: permission('transfer.import', 'editor'),
  input: z.strictObject({
    file: ByteSource,
    /** Called after each batch. If it throws, the import ends with that error, and writes nothing. */
    onProgress: z
      .custom<(progress: ImportProgress) => void>((value) => typeof value === 'function', 'Must be a function')
      .optional(),
    /** Gives the same report, and writes nothing. */
    dryRun: z.boolean().default(false),
    /** Imports the good products, and still reports the rest. */
    skipInvalid: z.boolean().default(false),
    /** For Shelfline's export: leaves out each row whose record has changed in the store since. */
    keepNewer: z.boolean().optional(),
    /** Rounds prices with too many decimals and stock that is not whole, half up, with a warning for each. */
    round: z.boolean().optional(),
    /** Names the shop that the file comes from, which makes its IDs match outright. */
    source: line(100).optional(),
    /** The decimal mark of the file's prices, where the file leaves it open. */
    decimal: z.enum(['.', ','], 'Must be a point or a comma').optional(),
    /** The encoding of a text file, such as `windows-1250`, where its bytes leave it open. */
    encoding: line(40).optional(),
    /** Turns WooCommerce's visible attributes and Shopify's metafields into fields, and creates those that columns name. */
    createFields: z.boolean().optional(),
    /** Has the outside pictures of the file's records copied into the shop, in the background, after the import. */
    copyImages: z.boolean().optional(),
    /** Gives columns their fields, each as `Header=field`. The report's `fields` has the choices. */
    map: z.array(line(600)).max(500).optional(),
  }),
  output: ImportReport,
});
