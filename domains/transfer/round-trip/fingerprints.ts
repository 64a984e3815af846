import { hash } from 'node:crypto';
import { readNumber } from '../attached/cells.ts';
import type { Field } from '../attached/fields.ts';
import { type ColumnKind, columnKinds } from '../exporting/column-kinds.ts';
import type { Cells } from '../exporting/layout.ts';
import { unguarded } from '../formats/plain-cells.ts';
import { booleanOf } from '../reading/booleans.ts';
import { normalHeader } from '../reading/columns.ts';
import type { DateOrder } from '../reading/dates.ts';
import { parseMoment } from '../reading/moments.ts';
import type { DecimalMark } from '../reading/numbers.ts';
import type { ExportedRow } from './exported-row.ts';

interface Spelling {
  readonly mark: DecimalMark;
  readonly order: DateOrder;
}

/** A row's values by header, each in the one spelling that all of its spellings share. A blank is ''. */
type Values = ReadonlyMap<string, string>;

const asExported: Spelling = { mark: '.', order: 'dayFirst' };
const spellings = (['.', ','] as const).flatMap((mark) =>
  (['dayFirst', 'monthFirst'] as const).map((order): Spelling => ({ mark, order })),
);

const contentHash = /\/[\da-f]{32,}\//;

/** The shop's own pictures are named by their content, and exported with whichever origin was asked. */
const withoutOrigins = (text: string) =>
  contentHash.test(text)
    ? text.replace(/[^\s"'<>|,]+/g, (url) => url.slice(Math.max(0, url.search(contentHash))))
    : text;

/** It starts with a letter, so that no spreadsheet takes it for a number. */
function digest(values: Values): string {
  const filled = [...values].filter(([, value]) => value !== '').sort(([a], [b]) => (a < b ? -1 : 1));
  return `v${hash('sha256', JSON.stringify(filled)).slice(0, 12)}`;
}

/** How a row of a file stands to a record that has changed since the export. */
export type Verdict = 'agrees' | 'untouched' | { readonly differsIn: readonly string[] };

/** Fingerprints rows by what they mean, which a spreadsheet keeps, and not by how they are spelt, which it does not. */
export class Fingerprints {
  readonly #kinds: ReadonlyMap<string, ColumnKind>;
  readonly #timeZone: string;
  readonly #normalHeaders = new Map<string, string>();

  constructor(fields: readonly Field[], timeZone: string) {
    this.#kinds = columnKinds(fields);
    this.#timeZone = timeZone;
  }

  of(cells: Cells): string {
    return digest(this.#values(cells, asExported));
  }

  /** `current` has the rows that the record could be exported as at present. A deleted record has none. */
  judge(row: ExportedRow, current: readonly Cells[]): Verdict {
    const cells = row.cells();
    const stored = current.map((one) => this.#values(one, asExported));
    const readings = spellings.map((spelling) => this.#values(cells, spelling));
    const [differsIn] = stored
      .flatMap((values) =>
        readings.map((read) => [...read.keys()].filter((name) => read.get(name) !== (values.get(name) ?? ''))),
      )
      .sort((a, b) => a.length - b.length);
    if (differsIn?.length === 0) return 'agrees';
    // The store stands in for columns that were removed from the file.
    const isUntouched = readings.some((read) =>
      [[], ...stored].some((values) => digest(new Map([...values, ...read])) === row.fingerprint),
    );
    return isUntouched ? 'untouched' : { differsIn: differsIn ?? [] };
  }

  #values(cells: Cells, spelling: Spelling): Values {
    const values = new Map<string, string>();
    for (const [header, cell] of Object.entries(cells)) {
      const name = this.#normalHeaders.get(header) ?? normalHeader(header);
      this.#normalHeaders.set(header, name);
      const text = unguarded(String(cell ?? '')).trim();
      const value = text && this.#meaning(text, this.#kinds.get(name), spelling);
      values.set(name, value ?? withoutOrigins(text.replace(/\r\n?/g, '\n')));
    }
    return values;
  }

  /** A spreadsheet keeps 15 digits of a number, and shows a time to the minute. */
  #meaning(text: string, kind: ColumnKind | undefined, { mark, order }: Spelling): string | undefined {
    if (kind === 'boolean') return booleanOf(text)?.toString();
    if (kind === 'number') {
      const parsed = mark === '.' && /^-?\d+(\.\d+)?$/.test(text) ? { value: Number(text) } : readNumber(text, mark);
      return 'value' in parsed ? parsed.value.toPrecision(15) : undefined;
    }
    if (kind !== 'date') return undefined;
    const parsed = /^[\d-]{10}T[\d:.]+Z$/.test(text)
      ? { value: text }
      : parseMoment(text, 'start', this.#timeZone, { order });
    return 'value' in parsed ? parsed.value.slice(0, 16) : undefined;
  }
}
