import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Failure, FindProducts, invalid, ListProducts, maxPageSize, ScanProducts } from 'shelfline/contracts';
import type { StoredProduct } from '../drafts.ts';
import type { ExportContext } from '../scope.ts';

const productsPerPage = 200;

/** Walks a list by its cursor. */
export async function* everyItem<Item>(
  list: (page: {
    after: string;
    size: number;
  }) => Promise<{ items: readonly Item[]; next?: string | null | undefined }>,
): AsyncGenerator<Item> {
  for (let after: string | null = ''; after !== null; ) {
    await yieldToEventLoop();
    const { items, next } = await list({ after, size: maxPageSize });
    yield* items;
    after = next ?? null;
  }
}

/** The products that the list's filters let through, oldest first. Undefined when there is no filter. */
export async function matchingIds(
  filter: Readonly<Record<string, unknown>> = {},
  { query }: ExportContext,
): Promise<string[] | undefined> {
  if (Object.keys(filter).length === 0) return undefined;
  if (filter.deleted === true || filter.status === 'deleted')
    throw invalid('Deleted products cannot be exported', 'filter', filter.deleted ? 'deleted' : 'status');
  try {
    const products = everyItem((page) => query(ListProducts, { ...filter, sort: ['createdAt'], page }));
    return await Array.fromAsync(products, ({ id }) => id);
  } catch (error) {
    if (!(error instanceof Failure) || error.kind !== 'invalid') throw error;
    const problems = error.problems.map(({ message, path = [] }) => ({ message, path: ['filter', ...path] }));
    throw new Failure('invalid', problems);
  }
}

/** These products, or else all. SQLite answers at once, so other requests are given a turn before each page. */
export async function* productPages(
  ids: readonly string[] | undefined,
  { query }: ExportContext,
): AsyncGenerator<StoredProduct[]> {
  for (let start = 0; ids && start < ids.length; start += productsPerPage) {
    await yieldToEventLoop();
    yield await query(FindProducts, { ids: ids.slice(start, start + productsPerPage) });
  }
  for (let after: string | null | undefined; !ids && after !== null; ) {
    await yieldToEventLoop();
    const { items, next } = await query(ScanProducts, { after, limit: productsPerPage });
    yield items;
    after = next;
  }
}
