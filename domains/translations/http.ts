import { attach, defineResource, type PerspectiveParameter } from 'shelfline';
import {
  CreatePhrase,
  DeletePhrase,
  DescribeTranslations,
  GetLocalSlugs,
  GetPhrasesByIds,
  GetTranslations,
  ListLocales,
  ListPhrases,
  Phrase,
  SetTranslations,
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

export const attachments = [
  attach(({ translatable = [] }) => translatable.length > 0, {
    attributes: { translations: { load: GetTranslations, write: SetTranslations, members: DescribeTranslations } },
  }),
  attach(({ translatable = [] }) => translatable.includes('slug'), {
    attributes: { slugs: { load: GetLocalSlugs, onlyWith: 'locale' } },
  }),
];
