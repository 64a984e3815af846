import { type EntityMetadata, type EntityProperty, JsonType } from '@mikro-orm/core';
import { type Dialect, type Sql, sql, valueRows } from './sql.ts';

export type Row = Record<string, unknown>;

const isJson = (property: EntityProperty) => property.customType instanceof JsonType;

/** Many columns are empty, and starting the parser costs more than such a text does. */
const parseJson = (text: string): unknown => (text === '[]' ? [] : text === '{}' ? {} : JSON.parse(text));

/** An entity's mapping, compiled for reads and bulk writes that skip the unit of work. */
export class Table {
  readonly name: string;
  /** `select <every column, under its property's name> from <the table>`. */
  readonly select: Sql;
  readonly #columns: ReadonlyMap<string, { readonly column: string; readonly json: boolean }>;
  readonly #insert: Sql;
  readonly #jsonTexts: readonly string[];
  readonly #numericBooleans: readonly string[];

  constructor(metadata: EntityMetadata, dialect: Dialect) {
    const properties = metadata.props.filter((property) => property.persist !== false && property.fieldNames?.length);
    const namesOnSqlite = (test: (property: EntityProperty) => boolean) =>
      dialect === 'sqlite' ? properties.filter(test).map(({ name }) => name) : [];

    this.name = `"${metadata.tableName}"`;
    this.#columns = new Map(properties.map((p) => [p.name, { column: `"${p.fieldNames[0]}"`, json: isJson(p) }]));
    this.#jsonTexts = namesOnSqlite(isJson);
    this.#numericBooleans = namesOnSqlite((property) => property.runtimeType === 'boolean');
    this.select = this.selectOf(this.properties);
    this.#insert = sql.raw(`insert into ${this.name} (${this.properties.map((name) => this.column(name)).join(', ')})`);
  }

  insertOf(rows: readonly Row[]): Sql {
    const { properties } = this;
    const values = [];
    for (const row of rows) for (const name of properties) values.push(this.encode(name, row[name]));
    return sql`${this.#insert} values ${valueRows(properties.length, values)}`;
  }

  selectOf(properties: readonly string[]): Sql {
    const columns = properties.map((name) => {
      const column = this.column(name);
      return `${this.name}.${column}${column === `"${name}"` ? '' : ` as "${name}"`}`;
    });
    return sql.raw(`select ${columns.join(', ')} from ${this.name}`);
  }

  get properties(): string[] {
    return [...this.#columns.keys()];
  }

  column(property: string): string {
    const found = this.#columns.get(property);
    if (!found) throw new Error(`The table ${this.name} has no property ${property}`);
    return found.column;
  }

  /** Turns what the database returned into the entity's values, in place. */
  decode(row: Row): void {
    for (const name of this.#jsonTexts) if (typeof row[name] === 'string') row[name] = parseJson(row[name]);
    for (const name of this.#numericBooleans) if (typeof row[name] === 'number') row[name] = row[name] === 1;
  }

  encode(property: string, value: unknown): string | number | boolean | null {
    if (value === undefined || value === null) return null;
    return this.#columns.get(property)?.json ? JSON.stringify(value) : (value as string | number | boolean);
  }
}
