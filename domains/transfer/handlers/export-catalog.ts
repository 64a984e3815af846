import { ExportCatalog } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const exportCatalog = handle(ExportCatalog, async (input, context) => {
  const { runExport } = await import('../exporting/run-export.ts');
  return runExport(input, context);
});
