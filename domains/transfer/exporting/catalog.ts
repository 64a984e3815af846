import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Attachments, Attributes } from 'shelfline';
import { GetAllCategories, GetCurrency, type TransferTable } from 'shelfline/contracts';
import { attachedFields, type Owner } from '../attached/fields.ts';
import type { StoredProduct } from '../drafts.ts';
import { guarded } from '../formats/plain-cells.ts';
import { Fingerprints } from '../round-trip/fingerprints.ts';
import type { ExportContext } from '../scope.ts';
import { exportedHeader } from '../tables/other-table.ts';
import { attachedCells } from './attached-cells.ts';
import type { Cells } from './layout.ts';
import { lineagesOf } from './lineage.ts';

export type Catalog = Awaited<ReturnType<typeof openCatalog>>;

/** The store as an export shows it. It holds the category tree, and the attached cells of the records last loaded. */
export async function openCatalog({ query, attachments, records, shop }: ExportContext, origin?: string) {
  async function presented<R extends Attributes>(type: string, stored: readonly R[]): Promise<R[]> {
    const copies = stored.map((record) => ({ ...record }));
    await records.present(type, copies, origin);
    return copies;
  }
  const load: Attachments['load'] = async (type, ids, isWanted) => {
    const values = await attachments.load(type, ids, isWanted);
    await records.present(type, [...values.values()], origin);
    return values;
  };

  const fields = await attachedFields(attachments);
  const categories = lineagesOf(await presented('categories', await query(GetAllCategories, {})));
  let cellsById = new Map<string, Cells>();
  async function loadAttached(owners: Partial<Record<Owner, readonly { readonly id: string }[]>>): Promise<void> {
    cellsById = await attachedCells(load, fields, owners);
  }

  return {
    currency: (await query(GetCurrency, {})).code,
    fields,
    categories,
    fingerprints: new Fingerprints(fields, shop.timeZone),
    attached: { headers: [...new Set(fields.map(({ header }) => header))], cellsOf: (id: string) => cellsById.get(id) },
    loadAttached,
    categoriesOf: ({ categoryIds }: StoredProduct) => categoryIds.flatMap((id) => categories.get(id) ?? []),
    async loadProducts(stored: readonly StoredProduct[]): Promise<StoredProduct[]> {
      const products = await presented('products', stored);
      for (const product of products) product.variants = product.variants.map((variant) => ({ ...variant }));
      const variants = products.flatMap((product) => product.variants);
      await records.present('variants', variants, origin);
      await loadAttached({ products, variants });
      return products;
    },
  };
}

/** The rows that another domain adds to an export, page by page. */
export async function* otherRows(table: TransferTable): AsyncGenerator<Cells[]> {
  for (let after: string | null | undefined; table.exportRows && after !== null; ) {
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
