interface Column {
  readonly name: string;
  readonly type: string;
  readonly nullable: boolean;
  /** As SQL. */
  readonly default: string | null;
}

/** A check with its condition, or an index with the statement that creates it. */
export interface Named {
  readonly name: string;
  readonly sql: string;
}

/** A table, as an entity wants it or as the migrations leave it. */
export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  readonly checks: readonly Named[];
  readonly indexes: readonly Named[];
  /** What it has that this model cannot hold, such as a foreign key, and that generated SQL would therefore lose. */
  readonly extra: string | undefined;
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const listed = (names: readonly string[]): string => names.map(quoted).join(', ');

/** Whether two pieces of SQL differ only in case, spacing and the quoting of names. */
export function sameSql(one: string | null, other: string | null): boolean {
  const plain = (text: string | null) =>
    (text ?? 'null').replace(/'[^']*'|[^']+/g, (part) =>
      part.startsWith("'") ? part : part.toLowerCase().replace(/[\s"`]/g, ''),
    );
  return plain(one) === plain(other);
}

export const columnSql = ({ name, type, nullable, default: value }: Column): string =>
  `${quoted(name)} ${type}${nullable ? '' : ' not null'}${value === null ? '' : ` default ${value}`}`;

export const checkSql = ({ name, sql }: Named): string => `constraint ${quoted(name)} check (${sql})`;

export function createTable({ name, columns, primaryKey, checks, indexes }: Table): string[] {
  const parts = [...columns.map(columnSql), `primary key (${listed(primaryKey)})`, ...checks.map(checkSql)];
  return [`create table ${quoted(name)} (\n  ${parts.join(',\n  ')}\n)`, ...indexes.map(({ sql }) => sql)];
}
