import { Readable } from 'node:stream';
import { defineRoute } from 'shelfline';
import { ExportCatalog } from 'shelfline/contracts';

export const exportRoute = defineRoute({
  name: 'export',
  method: 'GET',
  path: '/export',
  message: ExportCatalog,
  parameters: ['format'],
  input: ({ origin }) => ({ origin }),
  doc: { summary: 'Download the catalog as CSV', mediaType: 'text/csv' },
  // With no length stated, a failure midway ends the connection before the last chunk, which clients report.
  reply: ({ text }) => ({
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="catalog.csv"',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    },
    body: Readable.from(text, { objectMode: false }),
  }),
});
