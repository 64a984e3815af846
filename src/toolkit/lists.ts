import type { Page, PageRequest, SortKey } from 'shelfline/contracts';
import { type Sql, sql } from '../kernel/database/sql.ts';

/** A column to sort by. Wrap one that can be null, so that both databases put its empty values last. */
export type SortColumn = Sql | { readonly nullable: Sql };

/**
 * `order by … limit … offset …` for a list query's input. The `id` column breaks every tie, in the direction
 * of the last key, so that one index serves both directions. Given the list's total as `fromEndOf`, it counts
 * from the end, which is nearer to a late page, and so gives that page's rows in reverse.
 */
export function sortedPage<Field extends string>(
  { sort, page }: { readonly sort: readonly SortKey<NoInfer<Field>>[]; readonly page: PageRequest },
  columns: Readonly<Record<Field, SortColumn>> & { readonly id: Sql },
  byDefault: readonly SortKey<NoInfer<Field>>[] = [],
  { fromEndOf }: { readonly fromEndOf?: number } = {},
): Sql {
  const isReversed = fromEndOf !== undefined;
  const keys = sort.length > 0 ? sort : byDefault;
  const direction = (key = '') => sql.raw(key.startsWith('-') === isReversed ? 'asc' : 'desc');
  const terms = keys.map((key) => {
    const column: SortColumn = Reflect.get(columns, key.replace(/^-/, ''));
    return 'nullable' in column
      ? sql`${column.nullable} ${direction(key)} nulls ${sql.raw(isReversed ? 'first' : 'last')}`
      : sql`${column} ${direction(key)}`;
  });
  const order = sql.join([...terms, sql`${columns.id} ${direction(keys.at(-1))}`]);

  const start = isReversed ? fromEndOf - page.number * page.size : (page.number - 1) * page.size;
  const offset = Math.max(start, 0);
  const limit = Math.max(start + page.size - offset, 0);
  // SQLite plans a statement anew at each run if its limit is a bare parameter.
  return sql`order by ${order} limit cast(${limit} as bigint) offset cast(${offset} as bigint)`;
}

/** The result of a batched to-many query: for each owner, the first `limit` of its items and their total. */
export function pagesByOwner<Item>(
  items: readonly Item[],
  ownerOf: (item: Item) => string | null,
  limit: number,
): Record<string, Page<Item>> {
  // This is `{}` as a hash table. For the literal, V8 would make a new hidden class at each id.
  const pages: Record<string, Page<Item>> = Object.setPrototypeOf(Object.create(null), Object.prototype);
  for (const [owner, owned] of Map.groupBy(items, ownerOf)) {
    if (owner !== null) pages[owner] = { items: owned.slice(0, limit), total: owned.length };
  }
  return pages;
}
