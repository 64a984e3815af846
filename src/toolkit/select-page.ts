import type { EntitySchema } from '@mikro-orm/core';
import type { Page, PageRequest, SortKey } from 'shelfline/contracts';
import { type Sql, sql } from '../kernel/database/sql.ts';
import type { Db } from '../kernel/database/store.ts';
import { type SortColumn, sortedPage } from './lists.ts';
import { badCursor, readCursor, writeCursor } from './read-model/cursor.ts';

interface Listing<Field extends string> {
  readonly where: Sql;
  readonly columns: Readonly<Record<Field, SortColumn>> & { readonly id: Sql };
  /** The fields whose columns hold whole numbers. The others hold text. */
  readonly integers: readonly NoInfer<Field>[];
  readonly byDefault: readonly SortKey<NoInfer<Field>>[];
  readonly aside?: boolean;
}

type Value = string | number | null;

interface Term {
  readonly column: Sql;
  readonly isNullable: boolean;
  readonly isInteger: boolean;
  readonly isDescending: boolean;
}

function fits({ isNullable, isInteger }: Term, value: Value | undefined): boolean {
  if (value === null) return isNullable;
  return isInteger ? Number.isSafeInteger(value) : typeof value === 'string' && !value.includes('\0');
}

/** The rows that sort after these values. Empty values come last, in either direction. */
function after([term, ...terms]: readonly Term[], [value = null, ...values]: readonly Value[]): Sql {
  if (!term) return sql`false`;
  const { column, isNullable, isInteger, isDescending } = term;
  if (value === null) return sql`(${column} is null and ${after(terms, values)})`;
  const bound = isInteger ? sql`cast(${value} as bigint)` : sql`${value}`;
  const beyond = sql`${column} ${sql.raw(isDescending ? '<' : '>')} ${bound}`;
  if (terms.length === 0) return beyond;
  return sql`(${beyond} or ${isNullable ? sql`${column} is null or` : sql``} (${column} = ${bound} and ${after(terms, values)}))`;
}

/** Reads a page of a table, by its number or after a cursor. A cursor holds the sort values of the last row seen. */
export async function selectPage<E extends EntitySchema, Field extends string>(
  db: Db,
  entity: E,
  { sort, page }: { readonly sort: readonly SortKey<NoInfer<Field>>[]; readonly page: PageRequest },
  { where, columns, integers, byDefault, aside = false }: Listing<Field>,
) {
  const order = (size: number) => sortedPage<Field>({ sort, page: { ...page, size } }, columns, byDefault);
  const select = (condition: Sql) => db.select(entity, sql`where ${condition} ${order(page.size)}`, { aside });
  let next: Pick<Page<unknown>, 'next'> = {};
  if (page.after === undefined) return { items: await select(where), ...next };

  const keys: readonly string[] = sort.length > 0 ? sort : byDefault;
  const terms = [...keys, keys.at(-1)?.startsWith('-') ? '-id' : 'id'].map((key): Term => {
    const field = key.replace(/^-/, '');
    const column: SortColumn = Reflect.get(columns, field);
    return {
      column: 'nullable' in column ? column.nullable : column,
      isNullable: 'nullable' in column,
      isInteger: integers.some((name) => name === field),
      isDescending: key !== field,
    };
  });
  const { place } = readCursor(page.after, keys.join());
  if (place && !(place.length === terms.length && terms.every((term, at) => fits(term, place[at])))) throw badCursor();

  const rest = sql.and(where, place && after(terms, place));
  const values = sql.join(terms.map(({ column }, at) => sql`${column} as ${sql.raw(`value_${at}`)}`));
  const rows = await db.all<Record<string, Value>>(
    sql`select ${values} from ${sql.raw(entity.meta.tableName)} where ${rest} ${order(page.size + 1)}`,
    { aside },
  );
  const places = rows.slice(0, page.size).map((row) => Object.values(row));
  next = { next: rows.length > page.size ? writeCursor(keys.join(), places.at(-1) ?? [], []) : null };
  const ids = places.map((found) => String(found.at(-1)));
  return { items: await select(sql.and(where, sql`${columns.id} in ${sql.list(ids)}`)), ...next };
}
