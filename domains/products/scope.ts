import {
  Database,
  defineScope,
  Sanitizer,
  SearchIndex,
  Slugs,
  service,
  type TaskContextOf,
  type WriteContextOf,
} from 'shelfline';
import {
  GetCategoriesByIds,
  GetCategoryAncestryVersion,
  GetCategoryBySlug,
  GetCategoryParentIds,
  GetCategorySubtreeIds,
  GetCategoryTree,
} from 'shelfline/contracts';
import { Catalog } from './catalog.ts';
import { Currency } from './currency.ts';
import { FormerProductSlug, ProductEntity } from './entities.ts';
import { Facets } from './repositories/facets.ts';
import { ProductRepository } from './repositories/products.ts';
import { Shelves } from './repositories/shelves.ts';
import { Totals } from './repositories/totals.ts';
import { VariantRepository } from './repositories/variants.ts';
import { settings } from './settings.ts';

const StoreCurrency = service('Currency', { settings }, ({ settings }) => new Currency(settings.currency));
const StoreCatalog = service('Catalog', { db: Database }, ({ db }) => new Catalog(db));
const needs = { db: Database, catalog: StoreCatalog };

export const { scope, handle, guard, subscribe, task, job } = defineScope({
  name: 'products',
  uses: [
    GetCategoriesByIds,
    GetCategoryAncestryVersion,
    GetCategoryBySlug,
    GetCategoryParentIds,
    GetCategorySubtreeIds,
    GetCategoryTree,
  ],
  services: {
    currency: StoreCurrency,
    sanitizer: Sanitizer,
    catalog: StoreCatalog,
    products: service('Products', needs, ({ db, catalog }) => new ProductRepository(db, catalog)),
    variants: service('Variants', needs, ({ db, catalog }) => new VariantRepository(db, catalog)),
    totals: service('Totals', { db: Database }, ({ db }) => new Totals(db)),
    facets: service('Facets', { db: Database }, ({ db }) => new Facets(db)),
    search: service('Search', { db: Database }, ({ db }) => new SearchIndex(db, 'product_search')),
    shelves: service('Shelves', needs, ({ db, catalog }) => new Shelves(db, catalog)),
    slugs: service('Slugs', { db: Database }, ({ db }) => new Slugs(db, ProductEntity, FormerProductSlug, 'product')),
  },
});

export type WriteContext = WriteContextOf<typeof scope>;
export type TaskContext = TaskContextOf<typeof scope>;
