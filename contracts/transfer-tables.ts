import { z } from 'zod';
import { extensionPoint } from './core/index.ts';

export interface TableRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** Trimmed, by the table's own names for its columns. A blank cell is '', and a column that the file lacks is absent. */
  readonly cells: Readonly<Record<string, string | undefined>>;
}

/** Where a table says what became of its rows. A column goes by the table's own name for it. */
export interface TableReport {
  count(outcome: 'created' | 'updated' | 'unchanged'): void;
  /** The import is refused, unless it skips invalid rows. */
  error(row: number, column: string | null, message: string): void;
  /** Of many with one column and message, only the first are listed. `particulars` says what is special to this row. */
  warn(row: number, column: string | null, message: string, particulars?: string): void;
  /** Warns of what the sanitiser will remove from the cell's HTML. It is false, after an error, if all is refused. */
  checkHtml(row: number, column: string, html: string): boolean;
}

/** Rows that belong to another domain, and come in a file of their own or among those of Shelfline's export. */
export interface TransferTable {
  /** One word. The report gives it as `table` for a file of its own. In an export it is the `record` of its rows. */
  readonly name: string;
  /** Headers match these in any case, and `map` can give them. In an export they are `NAME.COLUMN`. */
  readonly columns: readonly string[];
  /** The columns that tell its rows apart. With them, a row of an export does not undo a newer change. */
  readonly key?: readonly string[];
  /** Whether a file that has these of its columns is this table. It is asked before the built-in formats. */
  claims(columns: readonly string[]): boolean;
  /**
   * Saves the good rows of a batch, and reports the others. It runs in the import's transaction, which the
   * contribution's `writer()` joins, and a dry run or a refusal undoes it. An `invalid` or `conflict` failure stops the
   * import, and is reported at its path if that is `[row, column]`.
   */
  save(rows: readonly TableRow[], report: TableReport): Promise<void>;
  /** Gives the rows for Shelfline's export, page by page. `after` is the `next` of the page before. */
  exportRows?(
    after?: string,
  ): Promise<{ rows: readonly Readonly<Record<string, string | null>>[]; next: string | null }>;
}

/** Asked once for each import and each export. */
export const TransferTables = extensionPoint('transfer.tables', {
  input: z.object({}),
  output: z.custom<TransferTable>(),
});
