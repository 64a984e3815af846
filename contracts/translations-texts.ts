import { z } from 'zod';
import {
  ById,
  ByIds,
  command,
  defineEnum,
  Id,
  Instant,
  line,
  listInput,
  pageOf,
  query,
  type ValueOf,
} from './core/index.ts';
import { readTranslations, writeTranslations } from './translations.ts';

export const TranslationState = defineEnum('translationState', {
  missing: { value: 'missing', color: 'red', label: { en: 'Missing', ru: 'Нет перевода' } },
  outdated: { value: 'outdated', color: 'yellow', label: { en: 'Outdated', ru: 'Устарел' } },
  translated: { value: 'translated', color: 'green', label: { en: 'Translated', ru: 'Переведён' } },
});
export type TranslationState = ValueOf<typeof TranslationState>;

/** One text in one locale: a field of a record, or a phrase that records use. */
export const TextToTranslate = z.object({
  id: Id,
  locale: z.string(),
  state: TranslationState.schema,
  /** It is `phrases` for an option's name, an option's value or an alt text. */
  recordType: z.string(),
  recordId: Id.nullable(),
  /** The record's name or title. An option's value has its option's name. */
  recordName: z.string().nullable(),
  /** A path such as `seo.title`, or a phrase's kind. */
  field: z.string(),
  original: z.string(),
  translation: z.string().nullable(),
  /** The locale that the translation comes from, where this one has none of its own. */
  inheritedFrom: z.string().nullable(),
  /** That of the record, or of the phrase if it has a translation. */
  updatedAt: Instant.optional(),
});
export type TextToTranslate = z.output<typeof TextToTranslate>;

const filters = {
  locale: line(50),
  type: z.array(line(100)).max(100),
  field: z.array(line(200)).max(100),
  state: z.array(TranslationState.schema).max(10),
};

/** By type and then oldest record first, with the phrases last. An empty original is left out. */
export const ListTexts = query('translations.listTexts', {
  permission: readTranslations,
  input: listInput(filters, [], { cursor: true }).omit({ sort: true }),
  output: pageOf(TextToTranslate),
});

export const GetTextsByIds = query('translations.getTextsByIds', {
  permission: readTranslations,
  input: ByIds,
  output: z.array(TextToTranslate),
});

/** Null or an empty text removes the locale's own translation. */
export const TranslateText = command('translations.translateText', {
  permission: writeTranslations,
  input: ById.extend({ translation: z.string().nullable().optional() }),
  output: TextToTranslate,
});

/** Says that an outdated translation is still right for today's original. */
export const ConfirmTranslation = command('translations.confirm', {
  permission: writeTranslations,
  input: ById,
  output: TextToTranslate,
});

/** A CSV file for a translator, which an import takes back. Without a locale it holds all but the first. */
export const ExportTranslations = query('translations.export', {
  permission: readTranslations,
  input: z.strictObject(filters).partial(),
  output: z.custom<{
    readonly fileName: string;
    /** The store is read only as fast as the pieces are taken. It can be read once. */
    readonly text: AsyncIterable<string>;
  }>(),
});
