import { AsyncResource } from 'node:async_hooks';
import { ExportCatalog, GetAllCategories, GetCurrency, ScanProducts } from 'shelfline/contracts';
import { attachedFields } from '../attached/fields.ts';
import { handle } from '../scope.ts';

export const exportCatalog = handle(ExportCatalog, async ({ format }, { query, now, attachments }) => {
  const { startExport } = await import('../exporting/start-export.ts');
  // The file is read after this handler has returned, and must still be read as this caller.
  return startExport(format, {
    currency: (await query(GetCurrency, {})).code,
    now: now(),
    fields: await attachedFields(attachments),
    loadAttached: AsyncResource.bind(attachments.load.bind(attachments)),
    categories: AsyncResource.bind(() => query(GetAllCategories, {})),
    products: AsyncResource.bind((after?: string) => query(ScanProducts, { after })),
  });
});
