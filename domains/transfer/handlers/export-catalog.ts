import { AsyncResource } from 'node:async_hooks';
import type { Attachments, Attributes } from 'shelfline';
import { ExportCatalog, GetAllCategories, GetCurrency, ScanProducts, TransferTables } from 'shelfline/contracts';
import { attachedFields } from '../attached/fields.ts';
import { handle } from '../scope.ts';

export const exportCatalog = handle(
  ExportCatalog,
  async ({ format, origin }, { query, gather, now, attachments, records }) => {
    const { startExport } = await import('../exporting/start-export.ts');
    async function presented<R extends Attributes>(type: string, stored: readonly R[]): Promise<R[]> {
      const copies = stored.map((record) => ({ ...record }));
      await records.present(type, copies, origin);
      return copies;
    }

    async function products(after?: string) {
      const page = await query(ScanProducts, { after });
      const items = await presented('products', page.items);
      for (const product of items) product.variants = product.variants.map((variant) => ({ ...variant }));
      await records.present(
        'variants',
        items.flatMap(({ variants }) => variants),
        origin,
      );
      return { ...page, items };
    }

    const loadAttached: Attachments['load'] = async (type, ids, isWanted) => {
      const values = await attachments.load(type, ids, isWanted);
      await records.present(type, [...values.values()], origin);
      return values;
    };

    const tables = (await gather(TransferTables, {})).flatMap((table) =>
      table.exportRows ? { ...table, exportRows: AsyncResource.bind(table.exportRows.bind(table)) } : [],
    );

    // The file is read after this handler has returned, and must still be read as this caller.
    return startExport(format, {
      currency: (await query(GetCurrency, {})).code,
      now: now(),
      tables,
      fields: await attachedFields(attachments),
      loadAttached: AsyncResource.bind(loadAttached),
      categories: AsyncResource.bind(async () => presented('categories', await query(GetAllCategories, {}))),
      products: AsyncResource.bind(products),
    });
  },
);
