import type { StoredProduct } from '../drafts.ts';
import type { Lineage } from './lineage.ts';

/** Cells by their header. Those that are left out are blank. */
export type Cells = Readonly<Record<string, string | number | null | undefined>>;

export interface Writing {
  readonly currency: string;
  readonly now: string;
  /** The columns of attached fields, and the cells of a record that is being written, if it has any. */
  readonly attached: { readonly headers: readonly string[]; cellsOf(id: string): Cells | undefined };
  /** Reports something that the format cannot hold of the record with this slug. */
  omit(slug: string, message: string): void;
}

/** How one format spells a catalog. */
export interface Layout {
  readonly headers: readonly string[];
  /** Without a byte-order mark, Excel misreads accents. */
  readonly bom: boolean;
  categoryRows(category: Lineage): Cells[];
  productRows(product: StoredProduct, categories: readonly Lineage[]): Cells[];
  finish?(): void;
}
