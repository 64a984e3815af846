import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { cli } from './cli.ts';
import { demo } from './demo/index.ts';
import { entities } from './entities.ts';
import { attachments, locale, phraseResource, routes, textResource } from './http.ts';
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
  resources: [phraseResource, textResource],
  routes,
  attachments,
  enums: [contracts.PhraseKind, contracts.TranslationState],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  cli,
  demo,
  demoEnvironment: { SHELFLINE_LOCALES: 'en,de' },
});
