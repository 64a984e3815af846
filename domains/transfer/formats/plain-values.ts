import type { Reading } from '../drafts.ts';
import { quoted } from '../findings.ts';
import type { Columns } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import type { DateOrder } from '../reading/dates.ts';
import type { DecimalMark } from '../reading/numbers.ts';
import { Row } from '../reading/row.ts';
import { unguarded } from './plain-cells.ts';
import type { PlainField } from './plain-headers.ts';
import { meaningOf, type Words } from './plain-words.ts';

/** With what the first reading of the table found. */
export interface PlainReading extends Reading {
  readonly dateOrder?: DateOrder | undefined;
  /** Whether `In stock` holds counts, and not yes and no. */
  readonly countsInStock?: boolean;
}

/** Reads single values from a row of a plain table. */
export class PlainValues extends Row<PlainField> {
  declare readonly reading: PlainReading;
  readonly #numeric: RawRow['numeric'];

  constructor(raw: RawRow, columns: Columns<PlainField>, reading: PlainReading) {
    super({ ...raw, cells: raw.cells.map(unguarded) }, columns, reading);
    this.#numeric = raw.numeric;
  }

  markOf(field: PlainField): DecimalMark | undefined {
    return this.#numeric?.has(this.columns.indexOf(field) ?? -1) ? '.' : this.reading.decimal;
  }

  /** A blank cell says nothing. */
  word<Value>(field: PlainField, words: Words<Value>): Value | undefined {
    const text = this.take(field);
    const value = text ? meaningOf(text, words) : undefined;
    if (!text || value !== undefined) return value;
    const [known, keep] = [Object.keys(words).join(', '), JSON.stringify(`${this.columns.headerOf(field)}=`)];
    return this.error(
      field,
      `${quoted(text)} is none of these words: ${known}. A column can be kept as a property (--map ${keep})`,
    );
  }
}
