export type Dialect = 'sqlite' | 'postgres';

type Parameter = string | number | boolean | null | Uint8Array;
type Part = Parameter | Sql | ((dialect: Dialect) => Sql);

/** A piece of SQL whose values are always sent as parameters, never as text. */
export class Sql {
  readonly #strings: readonly string[];
  readonly #parts: readonly Part[];

  constructor(strings: readonly string[], parts: readonly Part[]) {
    this.#strings = strings;
    this.#parts = parts;
  }

  /** Returns the text, and appends its values to `parameters`. */
  compile(dialect: Dialect, parameters: unknown[]): string {
    let text = this.#strings[0] ?? '';
    let next = 1;
    for (const part of this.#parts) {
      if (part instanceof Sql) text += part.compile(dialect, parameters);
      else if (typeof part === 'function') text += part(dialect).compile(dialect, parameters);
      else if (dialect === 'postgres') text += `$${parameters.push(part)}`;
      else {
        parameters.push(typeof part === 'boolean' ? Number(part) : part);
        text += '?';
      }
      text += this.#strings[next++] ?? '';
    }
    return text;
  }
}

const placeholders = new Map<string, string>();

class Rows extends Sql {
  readonly #width: number;
  readonly #values: readonly Parameter[];

  constructor(width: number, values: readonly Parameter[]) {
    super([], []);
    this.#width = width;
    this.#values = values;
  }

  override compile(dialect: Dialect, parameters: unknown[]): string {
    const [width, values, first] = [this.#width, this.#values, parameters.length + 1];
    const isSqlite = dialect === 'sqlite';
    for (const value of values) parameters.push(isSqlite && typeof value === 'boolean' ? Number(value) : value);

    const key = `${dialect} ${first} ${width} ${values.length}`;
    let text = placeholders.get(key);
    if (text === undefined) {
      const marks = values.map(
        (_, at) => `${at === 0 ? '' : at % width ? ', ' : '), ('}${isSqlite ? '?' : `$${first + at}`}`,
      );
      text = `(${marks.join('')})`;
      placeholders.set(key, text);
    }
    return text;
  }
}

/** What follows `values`, for rows of `width` values each, given one after another. Each size's text is cached. */
export const valueRows = (width: number, values: readonly Parameter[]): Sql => new Rows(width, values);

/** A table of `key` and `value`, from a JSON object. Its members reach SQL as plain values, while each item of an array would be parsed again. */
export const membersOf = (json: string): Sql =>
  sql.byDialect({ sqlite: sql`json_each(${json})`, postgres: sql`json_each_text(${json}::json)` });

/** Splits rows for inserting. Sizes are powers of two, so that few different statements are prepared. */
export function* insertChunks<Row>(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0, size = 64; start < rows.length; start += size) {
    while (start + size > rows.length) size /= 2;
    yield rows.slice(start, start + size);
  }
}

/** Builds a statement: sql`select * from posts where slug = ${slug}`. Pieces nest. */
export function sql(strings: TemplateStringsArray, ...parts: Part[]): Sql {
  return new Sql(strings, parts);
}

/** Text that goes into the statement as it is. Never pass it anything that a user wrote. */
sql.raw = (text: string): Sql => new Sql([text], []);

sql.join = (parts: readonly Part[], separator = ', '): Sql =>
  new Sql(
    parts.map((_, index) => (index === 0 ? '' : separator)),
    parts,
  );

/** Joins the conditions that are present with `and`. */
sql.and = (...conditions: readonly (Sql | false | undefined)[]): Sql => {
  const present = conditions.filter((condition) => condition instanceof Sql);
  return present.length === 0 ? sql`true` : sql`(${sql.join(present, ') and (')})`;
};

/** For the rare statement that the two databases spell differently. */
sql.byDialect = (spellings: Readonly<Record<Dialect, Sql>>): Sql => sql`${(dialect) => spellings[dialect]}`;

/**
 * The right side of `in`: sql`id in ${sql.list(ids)}`. A list of any length travels as one parameter,
 * so the statement is prepared once.
 */
sql.list = (values: readonly string[] | readonly number[]): Sql => {
  const [first] = values;
  if (first === undefined) return sql`(select null where false)`;
  if (values.length === 1) return sql`(${first})`;
  const json = JSON.stringify(values);
  const type = sql.raw(typeof first === 'number' ? 'bigint' : 'text');
  return sql`${(dialect) =>
    dialect === 'sqlite'
      ? sql`(select value from json_each(${json}))`
      : sql`(select value::${type} from json_array_elements_text(${json}::json))`}`;
};

/** A condition: the column holds this text somewhere. `%` and `_` in the text are ordinary characters. */
sql.contains = (column: Sql, text: string): Sql =>
  sql`${column} like ${`%${text.replace(/[\\%_]/g, '\\$&')}%`} escape '\\'`;
