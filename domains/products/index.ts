import { defineDomain } from 'shelfline';
import {
  ProductCreated,
  ProductDeleted,
  ProductRestored,
  ProductStatus,
  ProductStatusChanged,
  ProductUpdated,
  ProductWentLive,
  SaleEnded,
  SaleStarted,
  VariantCreated,
  VariantDeleted,
  VariantRestored,
  VariantUpdated,
} from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { announceSchedules } from './handlers/announce-schedules.ts';
import { arrangeVariants } from './handlers/arrange-variants.ts';
import { changeProductStatus } from './handlers/change-product-status.ts';
import { countProductsOfCategories } from './handlers/count-products-of-categories.ts';
import { createProduct } from './handlers/create-product.ts';
import { createVariant } from './handlers/create-variant.ts';
import { deleteProduct } from './handlers/delete-product.ts';
import { deleteVariant } from './handlers/delete-variant.ts';
import { findProducts } from './handlers/find-products.ts';
import { getAvailableCategories } from './handlers/get-available-categories.ts';
import { getCurrency } from './handlers/get-currency.ts';
import { getProductBySlug } from './handlers/get-product-by-slug.ts';
import { getProductsByCategoryId } from './handlers/get-products-by-category-id.ts';
import { getProductsByIds } from './handlers/get-products-by-ids.ts';
import { getProductsOfCategories } from './handlers/get-products-of-categories.ts';
import { getVariantsByIds } from './handlers/get-variants-by-ids.ts';
import { getVariantsOfProducts } from './handlers/get-variants-of-products.ts';
import { keepCategoriesInUse } from './handlers/keep-categories-in-use.ts';
import { listProducts } from './handlers/list-products.ts';
import { listVariants } from './handlers/list-variants.ts';
import { restoreProduct } from './handlers/restore-product.ts';
import { restoreVariant } from './handlers/restore-variant.ts';
import { saveProducts } from './handlers/save-products.ts';
import { scanProducts } from './handlers/scan-products.ts';
import { suggestProducts } from './handlers/suggest-products.ts';
import { updateProduct } from './handlers/update-product.ts';
import { updateVariant } from './handlers/update-variant.ts';
import { productResource, productsOfCategories, suggestions, variantResource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';
import { settings } from './settings.ts';
import { onOpen, onServe } from './tasks.ts';

export default defineDomain({
  ...scope,
  handlers: [
    arrangeVariants,
    changeProductStatus,
    countProductsOfCategories,
    createProduct,
    createVariant,
    deleteProduct,
    deleteVariant,
    findProducts,
    getAvailableCategories,
    getCurrency,
    getProductBySlug,
    getProductsByCategoryId,
    getProductsByIds,
    getProductsOfCategories,
    getVariantsByIds,
    getVariantsOfProducts,
    listProducts,
    listVariants,
    restoreProduct,
    restoreVariant,
    saveProducts,
    scanProducts,
    suggestProducts,
    updateProduct,
    updateVariant,
  ],
  guards: [keepCategoriesInUse],
  jobs: [announceSchedules],
  publishes: [
    ProductCreated,
    ProductUpdated,
    ProductDeleted,
    ProductRestored,
    ProductStatusChanged,
    VariantCreated,
    VariantUpdated,
    VariantDeleted,
    VariantRestored,
    ProductWentLive,
    SaleStarted,
    SaleEnded,
  ],
  resources: [productResource, variantResource],
  routes: [suggestions],
  attachments: [productsOfCategories],
  enums: [ProductStatus],
  onOpen,
  onServe,
  settings,
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
});
