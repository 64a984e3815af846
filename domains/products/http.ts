import { attach, defineResource } from 'shelfline';
import {
  ArrangeVariants,
  ChangeProductStatus,
  CountProductsOfCategories,
  CreateProduct,
  CreateVariant,
  DeleteProduct,
  DeleteVariant,
  GetAvailableCategories,
  GetProductBySlug,
  GetProductsByIds,
  GetProductsOfCategories,
  GetVariantsByIds,
  GetVariantsOfProducts,
  ListProducts,
  ListVariants,
  Product,
  ProductStatus,
  RestoreProduct,
  RestoreVariant,
  UpdateProduct,
  UpdateVariant,
  Variant,
} from 'shelfline/contracts';

export const productResource = defineResource({
  type: 'products',
  shape: Product,
  list: ListProducts,
  byIds: GetProductsByIds,
  bySlug: GetProductBySlug,
  create: CreateProduct,
  update: UpdateProduct,
  delete: DeleteProduct,
  restore: RestoreProduct,
  parameters: ['withFacets'],
  patches: { status: ChangeProductStatus },
  relationships: {
    categories: { type: 'categories', key: 'categoryIds' },
    variants: {
      type: 'variants',
      load: GetVariantsOfProducts,
      filter: ['product', 'id'],
      inverseKey: 'productId',
      arrange: ArrangeVariants,
    },
  },
  meta: ({ status }, locale) => ({ status: ProductStatus.badge(status, locale) }),
  listMeta: async (send, locale) => ({
    availableStatuses: ProductStatus.options(locale),
    availableCategories: await send(GetAvailableCategories, {}),
  }),
});

export const variantResource = defineResource({
  type: 'variants',
  shape: Variant,
  list: ListVariants,
  byIds: GetVariantsByIds,
  create: CreateVariant,
  update: UpdateVariant,
  delete: DeleteVariant,
  restore: RestoreVariant,
  relationships: { product: { type: 'products', key: 'productId' } },
});

export const productsOfCategories = attach('categories', {
  attributes: { productsCount: CountProductsOfCategories },
  relationships: { products: { type: 'products', load: GetProductsOfCategories, filter: ['category', 'slug'] } },
});
