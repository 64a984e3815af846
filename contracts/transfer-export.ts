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
  /** The CSV file, piece by piece. The store is read only as fast as the pieces are taken. It can be read once. */
  readonly text: AsyncIterable<string>;
  /** Complete once the text has ended. Shelfline's own format has none. */
  omissions(): ExportOmission[];
}

/** Every product and category that is not deleted, with drafts and properties. Writes go on while it is read. */
export const ExportCatalog = query('transfer.exportCatalog', {
  permission: permission('transfer.export', 'viewer'),
  input: z.strictObject({
    format: z.enum(['shelfline', 'shopify'], 'Must be shelfline or shopify').default('shelfline'),
    /** What the URLs of the shop's own pictures start with. The default is its public URL, if it has one. */
    origin: z.string().max(2000).optional(),
  }),
  output: z.custom<CatalogExport>(),
});
