import { setField } from 'shelfline';
import { GetTranslations, type Translations } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getTranslations = handle(GetTranslations, async ({ ids }, { texts, languages }) => {
  const found: Record<string, Translations> = {};
  for (const { recordId, locale, field, text } of await texts.ofRecords(ids, languages.others)) {
    found[recordId] ??= {};
    setField(found[recordId], { name: `${locale}.${field}` }, text);
  }
  return found;
});
