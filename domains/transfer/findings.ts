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

/** One call of `Findings`, as plain data. */
export type Finding = readonly [
  kind: 'error' | 'warn' | 'conflict',
  place: Place,
  message: string,
  particulars?: string | undefined,
];

/** Collects every error, and the first warnings of each kind with a count of the others. */
export class Findings {
  kind: Pick<ImportReport, 'format' | 'table'> = { format: null };
  columns: Pick<ImportReport, 'unknownColumns' | 'fields'> = { unknownColumns: [], fields: [] };
  readonly conflicts: ImportFinding[] = [];
  readonly #errors: ImportFinding[] = [];
  #kinds = new Map<string, Kind>();
  #captured: Finding[] | undefined;

  get errorCount(): number {
    return this.#errors.length;
  }

  error({ row, column }: Place, message: string): void {
    this.#captured?.push(['error', { row, column }, message]);
    this.#errors.push({ row, column, message });
  }

  /** For a row that is left out because it was edited both in the file and in the store. */
  conflict({ row, column }: Place, message: string): void {
    this.#captured?.push(['conflict', { row, column }, message]);
    this.conflicts.push({ row, column, message });
  }

  /** `particulars` says what is special to this row. Warnings with the same column and `message` are one kind. */
  warn({ row, column }: Place, message: string, particulars?: string): void {
    this.#captured?.push(['warn', { row, column }, message, particulars]);
    const key = `${column}\n${message}`;
    const kind = this.#kinds.get(key) ?? { column, message, rows: new Set(), listed: [] };
    this.#kinds.set(key, kind);
    if (kind.rows.has(row)) return;
    kind.rows.add(row);
    if (kind.listed.length === listedPerKind) return;
    kind.listed.push({ row, column, message: particulars ? `${particulars}. ${message}` : message });
  }

  /** Runs the work, and also gives what it found, for `repeat`. */
  async capture(work: () => Promise<void>): Promise<Finding[]> {
    const captured: Finding[] = [];
    this.#captured = captured;
    await work().finally(() => {
      this.#captured = undefined;
    });
    return captured;
  }

  repeat(findings: readonly Finding[]): void {
    for (const [kind, place, message, particulars] of findings) this[kind](place, message, particulars);
  }

  /** Gives the function that forgets whatever is found from here on. */
  checkpoint(): () => void {
    const [errors, conflicts, kinds] = [this.#errors.length, this.conflicts.length, structuredClone(this.#kinds)];
    return () => {
      this.#errors.length = errors;
      this.conflicts.length = conflicts;
      this.#kinds = kinds;
    };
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
