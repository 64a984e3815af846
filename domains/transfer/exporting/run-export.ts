import { stringify } from 'csv-stringify/sync';
import { cellsToQuote } from 'shelfline';
import { type CatalogExport, type ExportCatalog, type ParsedInputOf, TransferTables } from 'shelfline/contracts';
import { fingerprintHeader } from '../round-trip/exported-row.ts';
import type { ExportContext } from '../scope.ts';
import { exportedHeader } from '../tables/other-table.ts';
import { openCatalog, otherRows } from './catalog.ts';
import { columnKinds } from './column-kinds.ts';
import type { Cells, Writing } from './layout.ts';
import { matchingIds, productPages } from './selection.ts';
import { shelflineLayout } from './shelfline-layout.ts';
import { shopifyLayout } from './shopify-layout.ts';
import { spool } from './spool.ts';

type Input = ParsedInputOf<typeof ExportCatalog>;

const categoriesPerPiece = 500;
const examplesPerKind = 5;

async function* csvOf(columns: readonly string[], pages: AsyncIterable<Cells[]>, bom: boolean) {
  yield (bom ? '\uFEFF' : '') + stringify([columns]);
  for await (const rows of pages) {
    const lines = rows.map((cells) => columns.map((header) => cells[header]));
    yield stringify(lines, { quoted_match: cellsToQuote });
  }
}

/** Holds the category tree and one page of products at a time. With `ids`, it gives only those products. */
async function* fileOf(
  { format, origin }: Input,
  ids: readonly string[] | undefined,
  omit: Writing['omit'],
  context: ExportContext,
): AsyncGenerator<string | Uint8Array> {
  const catalog = await openCatalog(context, origin);
  const isOwn = format !== 'shopify';
  const layout = (isOwn ? shelflineLayout : shopifyLayout)({ ...catalog, now: context.now(), omit });
  const tables = ids ? [] : (await context.gather(TransferTables, {})).filter((table) => table.exportRows);

  async function* pages(): AsyncGenerator<Cells[]> {
    for (const waiting = ids ? [] : [...catalog.categories.values()]; waiting.length > 0; ) {
      const categories = waiting.splice(0, categoriesPerPiece);
      await catalog.loadAttached({ categories });
      yield categories.flatMap(layout.categoryRows);
    }
    for await (const page of productPages(ids, context)) {
      const products = await catalog.loadProducts(page);
      yield products.flatMap((product) => layout.productRows(product, catalog.categoriesOf(product)));
    }
    for (const table of tables) {
      if (isOwn) yield* otherRows(table);
      else if ((await table.exportRows?.())?.rows.length) omit(table.name, 'Rows that other domains add are left out');
    }
    layout.finish?.();
  }
  if (!isOwn) return yield* csvOf(layout.headers, pages(), layout.bom);

  async function* fingerprinted(): AsyncGenerator<Cells[]> {
    for await (const rows of pages())
      yield rows.map((cells) => ({ ...cells, [fingerprintHeader]: catalog.fingerprints.of(cells) }));
  }
  const others = tables.flatMap((table) => table.columns.map((column) => exportedHeader(table, column)));
  const columns = [...layout.headers, ...others, fingerprintHeader];
  if (format !== 'xlsx') return yield* csvOf(columns, fingerprinted(), layout.bom);
  const { workbookOf } = await import('./workbook.ts');
  yield* workbookOf(columns, fingerprinted(), columnKinds(catalog.fields), omit);
}

/** Writes the whole file before it answers, so the snapshot does not last for as long as a reader takes. */
export async function runExport(input: Input, context: ExportContext): Promise<CatalogExport> {
  const omissions = new Map<string, { count: number; examples: string[] }>();
  function omit(slug: string, message: string): void {
    const kind = omissions.get(message) ?? { count: 0, examples: [] };
    omissions.set(message, kind);
    if (++kind.count <= examplesPerKind) kind.examples.push(slug);
  }

  const ids = await matchingIds(input.filter, context);
  const bytes = await context.readSnapshot(() => spool(fileOf(input, ids, omit, context)));
  async function* text(): AsyncGenerator<string> {
    if (input.format === 'xlsx') throw new TypeError('A workbook is no text. Read its bytes');
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    for await (const piece of bytes) yield decoder.decode(piece, { stream: true });
  }
  return {
    format: input.format,
    bytes,
    text: text(),
    omissions: () => [...omissions].map(([message, kind]) => ({ message, ...kind })),
  };
}
