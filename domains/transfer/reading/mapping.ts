import type { AttachedSchema } from '../attached/schema.ts';
import { quoted, UnreadableFile } from '../findings.ts';
import { fingerprintIndex } from '../round-trip/exported-row.ts';
import { fieldNamed, fieldsOf, type HeaderTable, headersOf, normalHeader } from './columns.ts';
import type { RawRow } from './csv.ts';

/** The user's word on which field a column holds. An empty field sends the column to properties. */
export class Mapping {
  readonly #pairs: readonly { readonly header: string; readonly field: string }[];
  readonly #schema: AttachedSchema;
  readonly #isBuiltIn: (name: string) => boolean;

  /** A name that a format knows stays the format's, even if an attached field has it too. */
  constructor(texts: readonly string[], schema: AttachedSchema, isBuiltIn: (name: string) => boolean) {
    this.#schema = schema;
    this.#isBuiltIn = isBuiltIn;
    this.#pairs = texts.map((text) => {
      const sign = text.lastIndexOf('=');
      if (sign < 1)
        throw new UnreadableFile(`A column is given its field (--map) as "Header=field", not ${quoted(text)}`);
      return { header: text.slice(0, sign).trim(), field: text.slice(sign + 1).trim() };
    });
  }

  applyTo(row: RawRow): RawRow {
    const headers = headersOf(row);
    const found = this.#pairs.map(({ header, field }) => [indexOf(header, headers), field] as const);
    const mapped = new Map(found.filter(([index]) => index >= 0));
    const byField = new Map<string, [number, string]>();
    // Marked as attached, the column is read by no format, and stays out of properties.
    const fingerprint = fingerprintIndex({ ...row, mapped });
    if (fingerprint >= 0) byField.set('', [fingerprint, '']);
    if (this.#schema.isEmpty)
      return { ...row, mapped, ...(fingerprint >= 0 && { attached: new Map(byField.values()) }) };

    for (const [index, name] of [...mapped, ...[...headers.entries()].filter(([at]) => !mapped.has(at))]) {
      const field = this.#attached(name);
      if (field && !byField.has(field)) byField.set(field, [index, name]);
    }
    return { ...row, mapped, attached: new Map(byField.values()) };
  }

  #attached(name: string): string | undefined {
    const wanted = this.#schema.wantedBy(name);
    return wanted && !this.#isBuiltIn(name) ? `${wanted.owner} ${wanted.header.toLowerCase()}` : undefined;
  }

  /** Refuses a header that the row lacks, a field that none of the tables has, and either given twice. `columns` replaces all fields. */
  check(row: RawRow, tables: readonly HeaderTable[], columns?: readonly string[]): void {
    const headers = headersOf(row);
    const seen = new Set<string | number>();
    const fault = (message: string) => new UnreadableFile(message, row.number);

    for (const { header, field } of this.#pairs) {
      const index = indexOf(header, headers);
      const known = columns
        ? columns.find((column) => normalHeader(column) === normalHeader(field))
        : (this.#attached(field) ?? tables.map((table) => fieldNamed(field, table)).find(Boolean));
      if (index < 0)
        throw fault(
          `There is no column ${quoted(header)} to map (--map). The file has ${headers.map(quoted).join(', ')}`,
        );
      if (field && !known)
        throw fault(
          `There is no field ${quoted(field)} to map (--map). Choose from ${(columns ?? [...fieldsOf(tables), ...this.#schema.headers]).join(', ')}`,
        );
      if (seen.has(index)) throw fault(`The column ${quoted(header)} is given two fields (--map)`);
      if (known && seen.has(known)) throw fault(`The field ${quoted(field)} is given to two columns (--map)`);
      seen.add(index).add(known ?? index);
    }
  }
}

function indexOf(header: string, headers: readonly string[]): number {
  const exact = headers.indexOf(header);
  return exact >= 0 ? exact : headers.map(normalHeader).indexOf(normalHeader(header));
}
