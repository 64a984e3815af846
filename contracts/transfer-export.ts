import { z } from 'zod';
import { permission, query } from './core/index.ts';

/** One kind of thing that the chosen format cannot hold. */
export interface ExportOmission {
  readonly message: string;
  readonly count: number;
  /** The slugs of the first few records that it is about. */
  readonly examples: readonly string[];
}

export interface CatalogExport {
  readonly format: 'shelfline' | 'shopify' | 'xlsx';
  /** The file, piece by piece. It can be read once, from here or from `text`. */
  readonly bytes: AsyncIterable<Uint8Array>;
  /** The same for a CSV file, decoded. */
  readonly text: AsyncIterable<string>;
  /** Shelfline's own CSV has none. */
  omissions(): ExportOmission[];
}

/** Every product and category that is not deleted, with drafts and properties. It is a snapshot of one moment. */
export const ExportCatalog = query('transfer.exportCatalog', {
  permission: permission('transfer.export', 'viewer'),
  input: z.strictObject({
    format: z.enum(['shelfline', 'shopify', 'xlsx'], 'Must be shelfline, shopify or xlsx').default('shelfline'),
    /** Filters of `ListProducts`, which checks them. The file then holds only the products that match. */
    filter: z.record(z.string(), z.unknown()).optional(),
    /** What the URLs of the shop's own pictures start with. The default is its public URL, if it has one. */
    origin: z.string().max(2000).optional(),
  }),
  output: z.custom<CatalogExport>(),
});
