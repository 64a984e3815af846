import { type ExportTranslations, invalid, type ParsedInputOf } from 'shelfline/contracts';
import type { ReadContext } from '../scope.ts';
import { phraseType } from './entries.ts';
import type { Slot } from './state-index.ts';

export type Filters = ParsedInputOf<typeof ExportTranslations>;

/** The types whose texts the caller may see. */
export const listableTypes = ({ fields, records }: ReadContext): string[] =>
  fields.types.filter((type) => records.canList(type)).sort();

/** What the filters of a list or a sheet ask for. */
export function selectionOf({ locale, type, field, state }: Filters, context: ReadContext) {
  const locales = locale === undefined ? context.languages.others : [context.languages.target(locale, 'locale')];
  const known = [...listableTypes(context), phraseType];
  const unknown = type?.find((name) => !known.includes(name));
  if (unknown) throw invalid(`"${unknown}" has no texts to translate. These do: ${known.join(', ')}`, 'type');
  return {
    locales,
    types: known.filter((name) => type?.includes(name) ?? true),
    matches: (slot: Slot): boolean =>
      locales.includes(slot.locale) && (field?.includes(slot.field) ?? true) && (state?.includes(slot.state) ?? true),
  };
}
