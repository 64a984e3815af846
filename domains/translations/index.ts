import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { entities } from './entities.ts';
import { attachments, locale, phraseResource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  optional: true,
  runsIf: (_settings, shop) => shop.locales.length > 0,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  perspectives: [locale],
  resources: [phraseResource],
  attachments,
  enums: [contracts.PhraseKind],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demoEnvironment: { SHELFLINE_LOCALES: 'en,de' },
});
