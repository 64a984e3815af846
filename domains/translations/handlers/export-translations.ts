import { ExportTranslations } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const exportTranslations = handle(ExportTranslations, async (filters, context) => {
  const { startSheet } = await import('../sheet/write-sheet.ts');
  const locale = filters.locale && context.languages.target(filters.locale, 'locale');
  return {
    fileName: locale ? `translations-${locale}.csv` : 'translations.csv',
    text: await context.readIn({}, async () => startSheet(filters, context)),
  };
});
