import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { entities } from './entities.ts';
import { tellWhatIsOff } from './handlers/tell-what-is-off.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { settings } from './settings.ts';

export default defineDomain({
  ...scope,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  enums: [contracts.ReminderChannel],
  onServe: tellWhatIsOff,
  settings,
  entities,
  migrations,
});
