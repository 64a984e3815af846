import { Readable } from 'node:stream';
import { attach, defineResource, defineRoute, type PerspectiveParameter } from 'shelfline';
import {
  ConfirmTranslation,
  CreatePhrase,
  DeletePhrase,
  DescribeTranslations,
  ExportTranslations,
  GetLocalSlugs,
  GetPhrasesByIds,
  GetTextsByIds,
  GetTranslations,
  ListLocales,
  ListPhrases,
  ListTexts,
  Phrase,
  SetTranslations,
  TextToTranslate,
  TranslateText,
  UpdatePhrase,
} from 'shelfline/contracts';

export const locale: PerspectiveParameter = {
  name: 'locale',
  description: 'Gives texts and slugs in this language, and sorts and searches by them.',
  values: ListLocales,
  header: 'content-language',
};

export const phraseResource = defineResource({
  type: 'phrases',
  shape: Phrase,
  list: ListPhrases,
  byIds: GetPhrasesByIds,
  create: CreatePhrase,
  update: UpdatePhrase,
  delete: DeletePhrase,
});

export const textResource = defineResource({
  type: 'texts',
  shape: TextToTranslate,
  list: ListTexts,
  byIds: GetTextsByIds,
  update: TranslateText,
});

export const routes = [
  defineRoute({
    name: 'texts:confirm',
    method: 'POST',
    path: '/texts/:id/confirm',
    message: ConfirmTranslation,
    input: ({ params }) => ({ id: params.id }),
    doc: { summary: 'Confirm that an outdated translation is still right' },
    reply: (text, { render }) => render('texts', text),
  }),
  defineRoute({
    name: 'translations:export',
    method: 'GET',
    path: '/translations/export',
    message: ExportTranslations,
    parameters: ['locale', 'state', 'type', 'field'],
    doc: { summary: 'Download a spreadsheet for a translator, which an import takes back', mediaType: 'text/csv' },
    reply: ({ fileName, text }) => ({
      headers: {
        'content-type': 'text/csv; charset=utf-8',
        'content-disposition': `attachment; filename="${fileName}"`,
        'cache-control': 'no-store',
        'x-content-type-options': 'nosniff',
      },
      body: Readable.from(text, { objectMode: false }),
    }),
  }),
];

export const attachments = [
  attach(({ translatable = [] }) => translatable.length > 0, {
    attributes: {
      translations: { load: GetTranslations, write: SetTranslations, members: DescribeTranslations, filterable: false },
    },
  }),
  attach(({ translatable = [] }) => translatable.includes('slug'), {
    attributes: { slugs: { load: GetLocalSlugs, onlyWith: 'locale' } },
  }),
];
