import { z } from 'zod';
import {
  ById,
  ByIds,
  command,
  defineEnum,
  event,
  Id,
  line,
  listInput,
  oneLine,
  pageOf,
  query,
  RecordChange,
  recordFields,
  SearchQuery,
  type ValueOf,
} from './core/index.ts';
import { readTranslations, writeTranslations } from './translations.ts';

export const PhraseKind = defineEnum('phraseKind', {
  optionName: { value: 'optionName', color: 'blue', label: { en: 'Option name', ru: 'Название опции' } },
  optionValue: { value: 'optionValue', color: 'green', label: { en: 'Option value', ru: 'Значение опции' } },
  alt: { value: 'alt', color: 'gray', label: { en: 'Alt text', ru: 'Описание изображения' } },
});
export type PhraseKind = ValueOf<typeof PhraseKind>;

const fields = {
  locale: line(50),
  kind: PhraseKind.schema,
  /** It matches whatever its case and accents. */
  original: line(2000).meta({ widget: 'string' }),
  /** Limits a value's translation to the option with this original name. */
  option: oneLine(line(255)).nullable(),
  text: oneLine(line(2000)).meta({ widget: 'string' }),
};

/** A short text that is translated once for the whole shop. */
export const Phrase = z.object({ ...recordFields, ...fields });
export type Phrase = z.output<typeof Phrase>;

export const ListPhrases = query('translations.listPhrases', {
  permission: readTranslations,
  input: listInput(
    {
      id: z.array(Id).max(100),
      locale: fields.locale,
      kind: fields.kind,
      /** A part of the original, in any case, with or without accents. */
      search: SearchQuery,
    },
    ['original', 'locale', 'createdAt', 'updatedAt'],
    { cursor: true },
  ),
  output: pageOf(Phrase),
});

export const GetPhrasesByIds = query('translations.getPhrasesByIds', {
  permission: readTranslations,
  input: ByIds,
  output: z.array(Phrase),
});

const phraseInput = z.strictObject({ ...fields, option: fields.option.default(null) });

export const CreatePhrase = command('translations.createPhrase', {
  permission: writeTranslations,
  input: phraseInput,
  output: Phrase,
});

export const UpdatePhrase = command('translations.updatePhrase', {
  permission: writeTranslations,
  input: z.strictObject(fields).partial().extend({ id: Id }),
  output: Phrase,
});

/** For good: a phrase cannot be restored. */
export const DeletePhrase = command('translations.deletePhrase', {
  permission: writeTranslations,
  input: ById,
  output: Phrase,
});

/** Creates or changes each phrase, or deletes it when its text is null. */
export const SetPhrases = command('translations.setPhrases', {
  permission: writeTranslations,
  input: z.strictObject({ phrases: z.array(phraseInput.extend({ text: fields.text.nullable() })).max(10_000) }),
  output: z.array(z.enum(['created', 'updated', 'deleted', 'unchanged'])),
});

export const PhraseCreated = event('translations.phraseCreated', RecordChange, { permission: readTranslations });
export const PhraseUpdated = event('translations.phraseUpdated', RecordChange, { permission: readTranslations });
export const PhraseDeleted = event('translations.phraseDeleted', RecordChange, { permission: readTranslations });
