import {
  Attached,
  Currency,
  Database,
  defineScope,
  defineSlugs,
  type ReadContextOf,
  Sanitizer,
  Shop,
  service,
  type WriteContextOf,
} from 'shelfline';
import {
  GetCategoriesByIds,
  GetCategoriesBySlugs,
  GetCategoryBySlug,
  GetCategoryTree,
  ListCategories,
} from 'shelfline/contracts';
import { FormerProductSlug, ProductEntity } from './entities.ts';
import { ProductReadModel } from './listing/source.ts';
import { VariantReadModel } from './listing/variants.ts';
import { Catalog } from './repositories/catalog.ts';
import { ProductRepository } from './repositories/products.ts';
import { StockRepository } from './repositories/stock.ts';
import { VariantRepository } from './repositories/variants.ts';
import { settings } from './settings.ts';

export const { scope, handle, guard, task, job, lens, contribute } = defineScope({
  name: 'products',
  uses: [GetCategoriesByIds, GetCategoriesBySlugs, GetCategoryBySlug, GetCategoryTree, ListCategories],
  services: {
    settings,
    currency: service('Currency', { settings }, ({ settings }) => new Currency(settings.currency ?? 'USD')),
    catalog: service('Catalog', { db: Database }, ({ db }) => new Catalog(db)),
    products: service('Products', { db: Database }, ({ db }) => new ProductRepository(db)),
    variants: service('Variants', { db: Database }, ({ db }) => new VariantRepository(db)),
    stock: service('Stock', { db: Database }, ({ db }) => new StockRepository(db)),
    slugs: defineSlugs('products', ProductEntity, FormerProductSlug, 'product'),
    readModel: ProductReadModel,
    variantsByPrice: VariantReadModel,
    attachments: Attached,
    sanitizer: Sanitizer,
    shop: Shop,
  },
});

export type ReadContext = ReadContextOf<typeof scope>;
export type WriteContext = WriteContextOf<typeof scope>;
