import { defineDomain, importHandlers } from 'shelfline';
import * as contracts from '../../contracts/__domain__.ts';
import { entities } from './entities.ts';
import { __one__Resource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';

export default defineDomain({
  ...scope,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  resources: [__one__Resource],
  entities,
  migrations,
});
