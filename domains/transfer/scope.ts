import {
  AllRecords,
  Attached,
  defineScope,
  type ReadContextOf,
  Sanitizer,
  Shop,
  type TaskContextOf,
  type WriteContextOf,
} from 'shelfline';
import {
  EnsureCategoryPaths,
  FindProducts,
  GetAllCategories,
  GetCategoriesByIds,
  GetCurrency,
  ListCategories,
  ListProducts,
  SaveProducts,
  ScanProducts,
  UpdateCategory,
} from 'shelfline/contracts';
import { Imports } from './imports/repository.ts';
import { Turns } from './imports/turns.ts';
import { Links } from './repository.ts';
import { settings } from './settings.ts';
import { PostLinks } from './wxr/post-links.ts';

export const { scope, handle, subscribeExternal, job } = defineScope({
  name: 'transfer',
  uses: [
    EnsureCategoryPaths,
    FindProducts,
    GetAllCategories,
    GetCategoriesByIds,
    GetCurrency,
    ListCategories,
    ListProducts,
    SaveProducts,
    ScanProducts,
    UpdateCategory,
  ],
  services: {
    settings,
    attachments: Attached,
    records: AllRecords,
    shop: Shop,
    sanitizer: Sanitizer,
    links: Links,
    postLinks: PostLinks,
    imports: Imports,
    turns: Turns,
  },
});

export type ExportContext = ReadContextOf<typeof scope>;
export type ImportContext = WriteContextOf<typeof scope>;
export type ImportTaskContext = TaskContextOf<typeof scope>;
