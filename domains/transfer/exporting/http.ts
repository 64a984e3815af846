import { Readable } from 'node:stream';
import { defineRoute } from 'shelfline';
import { ExportCatalog } from 'shelfline/contracts';

const workbookType = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export const exportRoute = defineRoute({
  name: 'export',
  method: 'GET',
  path: '/export',
  message: ExportCatalog,
  parameters: ['format'],
  filtersOf: 'products',
  input: ({ origin }) => ({ origin }),
  doc: { summary: 'Download the catalog as CSV, or with format=xlsx as a workbook', mediaType: 'text/csv' },
  reply: ({ format, bytes }) => ({
    headers: {
      'content-type': format === 'xlsx' ? workbookType : 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="catalog.${format === 'xlsx' ? 'xlsx' : 'csv'}"`,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    },
    body: Readable.from(bytes, { objectMode: false }),
  }),
});
