import type { Variant } from 'shelfline/contracts';
import { AttachedReader, type NamedValue } from '../attached/reader.ts';
import type { AttachedSchema } from '../attached/schema.ts';
import type {
  Batch,
  CategoryDraft,
  ProductDraft,
  ProductFile,
  Reading,
  SurveyedFile,
  VariantFields,
} from '../drafts.ts';
import { type HeaderTable, headersOf } from '../reading/columns.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { type Gathered, type Group, gather } from '../reading/groups.ts';
import { exportedRows } from '../round-trip/exported-row.ts';

/** What a first reading of the file yields: which rows belong together, and how to make a product of them. */
export interface Survey {
  readonly groups: Iterable<Group>;
  readonly categories?: readonly CategoryDraft[];
  draft(rows: Gathered): ProductDraft;
  /** The product's values that can become fields under the names that its rows give them. */
  namedValues?(rows: Gathered): NamedValue[];
}

export interface TableFormat {
  readonly name: ProductFile['format'];
  /** The headers that it knows, in the language of this header row. */
  headers(header: RawRow): HeaderTable;
  recognises(header: RawRow): boolean;
  survey(table: Table, reading: Reading, attached: AttachedReader): Promise<Survey>;
}

export function openProductFile(
  format: TableFormat,
  table: Table,
  reading: Reading,
  schema: AttachedSchema,
): ProductFile {
  const { findings } = reading;

  async function surveyFile(): Promise<SurveyedFile> {
    const reader = new AttachedReader(schema, reading, format.name === 'table');
    const header = await reader.survey(table, format.headers(table.header));
    const { groups, categories = [], draft, ...survey } = await format.survey({ ...table, header }, reading, reader);
    const all = [...groups];
    const namedValues = schema.creates ? survey.namedValues : undefined;
    async function* allNamedValues() {
      for await (const batch of gather(table, all)) yield* batch.flatMap((rows) => namedValues?.(rows) ?? []);
    }
    if (namedValues) await reader.defineNamed(allNamedValues());
    const asExported = exportedRows(header);

    function draftIfValid(rows: Gathered): ProductDraft[] {
      const errorsBefore = findings.errorCount;
      const product = draft(rows);
      const attached = reader.ofProduct(rows, namedValues?.(rows));
      if (findings.errorCount > errorsBefore) return [];
      return [{ ...product, attached, exported: rows.flatMap((row) => asExported(row) ?? []) }];
    }
    async function* batches(): AsyncGenerator<Batch> {
      for await (const batch of gather(table, all))
        yield { size: batch.length, drafts: () => batch.flatMap(draftIfValid) };
    }
    return { categories, total: all.length, batches };
  }
  return { format: format.name, headerRow: table.header.number, headers: headersOf(table.header), survey: surveyFile };
}

/** A file with columns for two options says nothing about a stored variant's third. */
export function withLaterOptions(options: VariantFields['options'], columnCount: number, stored: Variant) {
  if (!options) return undefined;
  const later = Object.entries(stored.options).slice(columnCount);
  return { ...options, ...Object.fromEntries(later.filter(([name]) => !Object.hasOwn(options, name))) };
}
