import type { ImportFinding, ImportReport } from 'shelfline/contracts';

export type Place = Pick<ImportFinding, 'row' | 'column'>;

export const wholeFile: Place = { row: null, column: null };

/** A fault that leaves the whole file unreadable, so that skipping rows cannot help. */
export class UnreadableFile extends Error {
  readonly place: Place;

  constructor(message: string, row: number | null = null, column: string | null = null) {
    super(message);
    this.place = { row, column };
  }
}

const listedPerKind = 10;

interface Kind {
  readonly column: string | null;
  readonly message: string;
  readonly rows: Set<number | null>;
  readonly listed: ImportFinding[];
}

/** Collects every error, and the first warnings of each kind with a count of the others. */
export class Findings {
  columns: Pick<ImportReport, 'unknownColumns' | 'fields'> = { unknownColumns: [], fields: [] };
  readonly #errors: ImportFinding[] = [];
  readonly #kinds = new Map<string, Kind>();

  get errorCount(): number {
    return this.#errors.length;
  }

  error({ row, column }: Place, message: string): void {
    this.#errors.push({ row, column, message });
  }

  /** `particulars` says what is special to this row. Warnings with the same column and `message` are one kind. */
  warn({ row, column }: Place, message: string, particulars?: string): void {
    const key = `${column}\n${message}`;
    const kind = this.#kinds.get(key) ?? { column, message, rows: new Set(), listed: [] };
    this.#kinds.set(key, kind);
    if (kind.rows.has(row)) return;
    kind.rows.add(row);
    if (kind.listed.length === listedPerKind) return;
    kind.listed.push({ row, column, message: particulars ? `${particulars}. ${message}` : message });
  }

  errors(): ImportFinding[] {
    return this.#errors.toSorted(byRow);
  }

  warnings(): ImportFinding[] {
    return [...this.#kinds.values()].flatMap(({ column, message, rows, listed }) => {
      const more = rows.size - listed.length;
      const rest = { row: null, column, message: `And ${more} more ${more === 1 ? 'row' : 'rows'}: ${message}` };
      return [...listed.sort(byRow), ...(more > 0 ? [rest] : [])];
    });
  }
}

const byRow = (a: Place, b: Place) => (a.row ?? 0) - (b.row ?? 0);

/** A cell's text, made fit to stand in a message. */
export const quoted = (text: string) => quotedUpTo(60, text);

export const quotedUpTo = (length: number, text: string) =>
  JSON.stringify(text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text);
