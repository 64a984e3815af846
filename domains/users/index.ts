import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { addKeyCommands } from './cli/keys.ts';
import { addUserCommands } from './cli/users.ts';
import { entities } from './entities.ts';
import { createFirstAdmin } from './first-admin.ts';
import { resources, routes } from './http.ts';
import { migrations } from './migrations/index.ts';
import { authenticator, scope } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  authenticator: authenticator(({ kind, secret }, { apiKeys, sessions, now }) =>
    kind === 'key' ? apiKeys.holderOf(secret) : sessions.holderOf(secret, now()),
  ),
  onServe: createFirstAdmin,
  resources,
  routes,
  enums: [contracts.Role, contracts.Language, contracts.DaysBefore],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  cli(cli) {
    addUserCommands(cli);
    addKeyCommands(cli);
  },
});
