import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { type Attachments, cellsToQuote } from 'shelfline';
import type { CatalogExport, Category, ResultOf, ScanProducts, TransferTable } from 'shelfline/contracts';
import type { Field } from '../attached/fields.ts';
import { guarded } from '../formats/plain-cells.ts';
import { exportedHeader } from '../tables/other-table.ts';
import { attachedCells } from './attached-cells.ts';
import type { Cells } from './layout.ts';
import { lineagesOf } from './lineage.ts';
import { shelflineLayout } from './shelfline-layout.ts';
import { shopifyLayout } from './shopify-layout.ts';

const layouts = { shelfline: shelflineLayout, shopify: shopifyLayout };
const categoriesPerPiece = 500;
const examplesPerKind = 5;

interface Store {
  readonly currency: string;
  readonly now: string;
  readonly fields: readonly Field[];
  readonly tables: readonly Required<TransferTable>[];
  readonly loadAttached: Attachments['load'];
  categories(): Promise<Category[]>;
  products(after?: string): Promise<ResultOf<typeof ScanProducts>>;
}

async function* rowsOf(table: Required<TransferTable>): AsyncGenerator<Cells[]> {
  for (let after: string | null | undefined; after !== null; ) {
    await yieldToEventLoop();
    const { rows, next } = await table.exportRows(after);
    yield rows.map((row) => ({
      record: table.name,
      ...Object.fromEntries(
        table.columns.map((name) => [exportedHeader(table, name), row[name] && guarded(row[name])]),
      ),
    }));
    after = next;
  }
}

/** Holds the category tree and one page of products at a time. */
export async function startExport(format: keyof typeof layouts, store: Store): Promise<CatalogExport> {
  const omissions = new Map<string, { count: number; examples: string[] }>();
  function omit(slug: string, message: string): void {
    const kind = omissions.get(message) ?? { count: 0, examples: [] };
    omissions.set(message, kind);
    if (++kind.count <= examplesPerKind) kind.examples.push(slug);
  }

  const { currency, now, fields, loadAttached } = store;
  let cellsById = new Map<string, Cells>();
  const attached = {
    headers: [...new Set(fields.map(({ header }) => header))],
    cellsOf: (id: string) => cellsById.get(id),
  };
  const layout = layouts[format]({ currency, now, omit, attached });
  const tables = format === 'shelfline' ? store.tables : [];
  const columns = [
    ...layout.headers,
    ...tables.flatMap((table) => table.columns.map((column) => exportedHeader(table, column))),
  ];
  const csv = (rows: Cells[]) =>
    stringify(
      rows.map((cells) => columns.map((header) => cells[header])),
      { quoted_match: cellsToQuote },
    );
  let categories = lineagesOf(await store.categories());

  async function* pieces(): AsyncGenerator<string> {
    yield (layout.bom ? '\uFEFF' : '') + stringify([columns]);
    for (const waiting = [...categories.values()]; waiting.length > 0; ) {
      const some = waiting.splice(0, categoriesPerPiece);
      cellsById = await attachedCells(loadAttached, fields, { categories: some });
      yield csv(some.flatMap(layout.categoryRows));
    }

    for (let after: string | null | undefined; after !== null; ) {
      // SQLite answers at once, so without this a fast reader would keep other requests waiting.
      await yieldToEventLoop();
      const { items, next } = await store.products(after);
      const hasNewCategory = items.some(({ categoryIds }) => categoryIds.some((id) => !categories.has(id)));
      if (hasNewCategory) categories = new Map([...categories, ...lineagesOf(await store.categories())]);
      const variants = items.flatMap((product) => product.variants);
      cellsById = await attachedCells(loadAttached, fields, { products: items, variants });
      yield csv(
        items.flatMap((product) =>
          layout.productRows(
            product,
            product.categoryIds.flatMap((id) => categories.get(id) ?? []),
          ),
        ),
      );
      after = next;
    }
    for (const table of store.tables) {
      if (tables.includes(table)) for await (const rows of rowsOf(table)) yield csv(rows);
      else if ((await table.exportRows()).rows.length > 0) omit(table.name, 'Rows that other domains add are left out');
    }
    layout.finish?.();
  }
  return { text: pieces(), omissions: () => [...omissions].map(([message, kind]) => ({ message, ...kind })) };
}
