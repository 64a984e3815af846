import type { Variant } from 'shelfline/contracts';
import type { CategoryDraft, ProductDraft, ProductFile, Reading, VariantFields } from '../drafts.ts';
import { type HeaderTable, headersOf } from '../reading/columns.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { type Gathered, type Group, gather } from '../reading/groups.ts';

/** What a first reading of the file yields: which rows belong together, and how to make a product of them. */
export interface Survey {
  readonly groups: Iterable<Group>;
  readonly categories?: readonly CategoryDraft[];
  draft(rows: Gathered): ProductDraft;
}

export interface TableFormat {
  readonly name: ProductFile['format'];
  /** The headers that it knows, in the language of this header row. */
  headers(header: RawRow): HeaderTable;
  recognises(header: RawRow): boolean;
  survey(table: Table, reading: Reading): Promise<Survey>;
}

export function openProductFile(format: TableFormat, table: Table, reading: Reading): ProductFile {
  const { findings } = reading;

  async function* batches(
    saveCategories: (drafts: readonly CategoryDraft[]) => Promise<void>,
  ): AsyncGenerator<ProductDraft[]> {
    const { groups, categories, draft } = await format.survey(table, reading);
    const all = [...groups];
    let done = 0;
    reading.onProducts(done, all.length);
    if (categories?.length) await saveCategories(categories);
    for await (const batch of gather(table, all)) {
      yield batch.flatMap((rows) => {
        const errorsBefore = findings.errorCount;
        const product = draft(rows);
        return findings.errorCount === errorsBefore ? [product] : [];
      });
      done += batch.length;
      reading.onProducts(done, all.length);
    }
  }
  return { format: format.name, headerRow: table.header.number, headers: headersOf(table.header), batches };
}

/** A file with columns for two options says nothing about a stored variant's third. */
export function withLaterOptions(options: VariantFields['options'], columnCount: number, stored: Variant) {
  if (!options) return undefined;
  const later = Object.entries(stored.options).slice(columnCount);
  return { ...options, ...Object.fromEntries(later.filter(([name]) => !Object.hasOwn(options, name))) };
}
